package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitTest extends VerifyTestBase {
  private static final String ACCEPT = "src/test/grammar/g/accept/all.txt";
  private static final String REJECT = "src/test/grammar/g/reject/all.txt";

  @BeforeEach
  void writeGrammar() {
    build.file("src/main/grammar/g.abnf", "s = 1*%x61-7A *(LF 1*%x61-7A)\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\n      | ab~~ ~cd~1~           | 5
          \\n      | ab^~^~cd^~1           | 4
          \\n      | ab^cd^1^              | 3
          \\r\\n   | ab^~cd^~1^~           | 3
          ;\\s*\\n | a;~b^~c;^~1;          | 4
          ;        | a;~~b~c~;~1~;~        | 6
          ^---\\n  | \uFEFF---~a~---~b~---~1 | 6
          """)
  void eachPieceIsACaseNamedByItsLine(String separator, String saved, int line) {
    build.file(ACCEPT, saved.replace('~', '\n').replace('^', '\r')).set("split", separator);
    assertThat(red()).contains("3 cases: 2 passed, 1 failed", ACCEPT + ":" + line + ": expected");
    assertThat(build.read("target/cyk-reports/TEST-g.xml"))
        .contains("name=\"accept/all.txt:" + line);
  }

  @Test
  void noRejectPassesByASeparatorOrALineEnd() {
    build.file(REJECT, "a;\r\n\r\nb\r\nc;\r\nd;").set("split", ";\\n");
    assertThat(red()).contains("3 cases: 3 failed");
  }

  @Test
  void withExactOnlyEmptyPiecesAreDropped() {
    build.file(REJECT, "a\r\n\n \n").set("split", "\\n").set("exact", true);
    assertThat(green()).contains("2 cases: 2 passed").doesNotContain("WARNING");
  }

  @Test
  void aFileWithNoPieceIsAnError() {
    build.file(ACCEPT, "a").file(REJECT, " \n\n").set("split", "\\n");
    assertThat(red()).contains(REJECT + " holds no case");
  }

  @ParameterizedTest
  @CsvSource({"g#all.txt:2, 1", "g#all.txt, 3", "g#accept/all.txt, 3", "g#all, 3"})
  void aFilterTakesAPieceOrItsFile(String filter, int cases) {
    build.file(ACCEPT, "a,b\nc\n").file("src/test/grammar/g.cases", "accept: 1");
    build.set("split", "[,\\n]").set("test", filter);
    assertThat(green()).contains("Cases run: " + cases + ",");
  }

  @Test
  void aPatternThatTakesTooLongIsAnError() {
    build.file(ACCEPT, "a".repeat(3_000)).set("split", "a*a*a*b").set("maxSteps", 100_000);
    assertThat(red()).contains("<split> takes too many steps");
  }
}
