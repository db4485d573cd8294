package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.output.Screen;
import dev.cyk.text.Visible;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Users' text stays text. */
class HostileTextTest extends VerifyTestBase {
  private static final List<String> HOSTILE =
      List.of(
          "]]>",
          "</script>&amp;\"",
          "\\u0000",
          "\\uD800x\\uDC00",
          "\\uFFFF",
          "\\u001B[31m",
          "\\u202Eabc",
          "\\n::error::x",
          "##[error]x",
          "##vso[task.complete]",
          "\\u0085\\u2028");

  private Document xml(String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(build.path("target/cyk-reports/" + name).toFile());
  }

  private static void assertInert(String log) {
    assertThat(log.codePoints().filter(c -> c != '\n')).allMatch(Visible::isPlain);
    assertThat(log).doesNotContain("##[", "##vso[");
    assertThat(log.lines()).allMatch(line -> line.startsWith("["));
  }

  @Test
  void inCases() throws Exception {
    StringBuilder cases = new StringBuilder();
    HOSTILE.forEach(
        text ->
            cases
                .append("reject escaped: ")
                .append(text)
                .append("\naccept escaped: ")
                .append(text)
                .append("\\u{10FFFF}\n"));
    build.suite("g.abnf", "s = *%x0-10FFFE\n", cases.toString());
    assertInert(red());
    assertThat(xml("TEST-g.xml").getElementsByTagName("failure").getLength())
        .isEqualTo(2 * HOSTILE.size());
    assertThat(xml("TEST-g.xml").getDocumentElement().getTextContent())
        .contains("]]>", "</script>&amp;\"", "\\u{D800}x\\u{DC00}");
  }

  @Test
  void inNamesOfRulesAndFiles() throws Exception {
    String file = "src/test/grammar/g/reject/\u001B[0m\n::error ##[x]<\u202E\".txt";
    build.file("src/main/grammar/g.bnf", "<a ##[b] & c> ::= \"a\"\n").file(file, "a");
    Build.Outcome outcome = build.run();
    assertThat(outcome.log()).contains("expected reject");
    assertInert(outcome.log() + "[ERROR] " + outcome.failure());
    assertThat(
            xml("TEST-g.xml")
                .getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo("reject/\\u{1B}[0m\\n::error #\\u{23}[x]<\\u{202E}\".txt");
  }

  @Test
  void aSuitesNameCannotLeadItsReportElsewhereOrOverAnother() {
    build.file("g.cfg", PAIRS);
    for (String name : List.of("/../../x", "\\..\\..\\X", "y".repeat(300))) {
      build.configure(
          "<name>"
              + name
              + "</name><grammar>g.cfg</grammar><accepts><accept>ab</accept></accepts>");
    }
    green();
    assertThat(build.path("target").toFile().list()).containsExactly("cyk-reports");
    assertThat(build.path("target/cyk-reports").toFile().list())
        .contains("TEST-_.._.._x.xml", "TEST-_.._.._X-2.xml", "TEST-" + "y".repeat(60) + ".xml");
  }

  @Test
  void aConsoleGetsEscapesForWhatItsCharsetLacks() {
    assertThat(Screen.console(StandardCharsets.ISO_8859_1).show("é€😀"))
        .isEqualTo("é\\u{20AC}\\u{1F600}");
  }
}
