package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What concerns a whole suite or module is said once. */
class SaidOnceTest extends VerifyTestBase {
  private static final String LINES = "grammar G; s : ID ('\\n' ID)* EOF ; ID : [a-z]+ ;";

  @ParameterizedTest
  @CsvSource({
    "a^~b, its line ends were read as LF",
    "a~b~, its final line break was dropped",
    "%a~b, its byte-order mark was dropped"
  })
  void thatFilesPassOnlyBecauseTheyWereChanged(String saved, String change) {
    build.file("src/main/grammar/G.g4", LINES).set("failOnWarning", true);
    for (String name : new String[] {"accept/1", "accept/2", "accept/3"}) {
      build.file(
          "src/test/grammar/G/" + name,
          saved.replace('~', '\n').replace('^', '\r').replace('%', '\uFEFF'));
    }
    assertThat(unwrapped(green()))
        .contains("G/accept/1 passes only because " + change + " (and 2 more cases like it)")
        .containsOnlyOnce("<exact>");
  }

  @Test
  void butNotIfTheChangeDecidesNothing() {
    build.file("src/main/grammar/G.g4", LINES + " MARK : '\\uFEFF' -> skip ;");
    build
        .file("src/test/grammar/G/accept/1", "\uFEFFa")
        .file("src/test/grammar/G/reject/1", "1\r\n");
    assertThat(green()).doesNotContain("exact");
  }

  @Test
  void aFaultOfTheLexer() {
    build.suite("G.g4", "grammar G; s : A* EOF ; A : 'a'* ;", "accept: a\nreject: b\nreject: c");
    assertThat(unwrapped(red()))
        .containsOnlyOnce("the lexer never gets on")
        .contains("(and 1 more case like it)", "Errors: 1,");
  }

  @Test
  void howToAdoptOnlyTheGrammarThatHasCases() {
    build.suite("a.cfg", PAIRS, "accept: ab");
    build.file("src/main/grammar/b.cfg", PAIRS).file("src/main/grammar/c.cfg", PAIRS);
    String suite = "<grammar>src/main/grammar/a.cfg</grammar>";
    assertThat(red()).containsOnlyOnce("<suite>").contains("<suite>" + suite + "</suite>");
    build.configure(suite);
    assertThat(green()).contains("Cases run: 1,");
  }
}
