package dev.cyk.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The grammar that is gated is the one that antlr4-maven-plugin builds. */
class AntlrPluginTest extends VerifyTestBase {
  private static final String VERSION = "4.13.2";
  private static final String ANTLR = "src/main/antlr4/";
  private static final String CASES = "src/test/grammar/G.cases";
  private static final String PLAIN = "grammar G; s : 'a' EOF ;";
  private static final String PARSER = "parser grammar G; options { tokenVocab = L; } s : X EOF ;";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<excludes><exclude>draft/**</exclude></excludes>",
        "<excludes><any>draft/</any></excludes>",
        "<excludes>**/Next.g4, */G.g4</excludes>",
        "<excludes><exclude>%regex[draft.*]</exclude></excludes>",
        "<includes><include>*.g4</include></includes>"
      })
  void whatItLeavesOutIsNoSuite(String configuration) {
    build.antlr(VERSION, configuration).file(ANTLR + "G.g4", PLAIN).file(CASES, "accept: a");
    build.file(ANTLR + "draft/Next.g4", "grammar Next; s : missing ;");
    build.file(ANTLR + "draft/G.g4", "grammar G; s : 'b' ;");
    assertThat(green()).contains("Cases run: 1,");
  }

  @Test
  void aGrammarThatIsLeftOutStaysASuiteIfItHasCases() {
    build.antlr(VERSION, "<excludes><exclude>G.g4</exclude></excludes>");
    build.file(ANTLR + "G.g4", PLAIN).file(CASES, "accept: b");
    assertThat(red()).contains("1 failed");
  }

  @Test
  void theSourceFolderMayBeTheWholeProject() throws IOException {
    build.antlr(VERSION, "<sourceDirectory>${basedir}</sourceDirectory>");
    build.file("G.g4", PLAIN).file(CASES, "accept: a");
    Files.createSymbolicLink(build.path("loop"), folder);
    assertThat(green()).contains("Cases run: 1,");
  }

  @Test
  void aLexerThatStandsAloneIsNoSuite() {
    build.file(ANTLR + "G.g4", PLAIN).file(ANTLR + "Colours.g4", lexer("Colours", "a"));
    build.file(CASES, "accept: a");
    assertThat(green()).doesNotContain("Colours");
  }

  @Test
  void eachExecutionBringsItsGrammars() {
    build.antlr(
        VERSION,
        "<sourceDirectory>lexers</sourceDirectory>",
        "<sourceDirectory>${basedir}/parsers</sourceDirectory>");
    build.file("parsers/p/G.g4", PARSER).file("lexers/q/L.g4", lexer("L", "built"));
    build.file(ANTLR + "L.g4", lexer("L", "old")).file(CASES, "accept: built\nreject: old");
    assertThat(green()).contains("2 passed");
  }

  @Test
  void aGrammarFromElsewhereWithNoCasesDoesNotBreakAnotherSuite() {
    build.antlr(VERSION, "<sourceDirectory>other</sourceDirectory>").file("other/G.g4", PLAIN);
    build.suite("pairs.cfg", PAIRS, "accept: ab");
    assertThat(green()).contains("Cases run: 1,");
  }

  @ParameterizedTest
  @CsvSource({
    "'', src/main/antlr4/imports",
    "'', src/main/antlr4",
    "<libDirectory>${basedir}/common</libDirectory>, common",
    "<libDirectory>common</libDirectory><arguments><a>-lib</a><a>more</a></arguments>, more"
  })
  void importsAreFoundInAntlrsOrder(String configuration, String folder) {
    build.antlr(VERSION, "<includes><include>p/G.g4</include></includes>" + configuration);
    build.file(ANTLR + "p/G.g4", "grammar G; import L; s : X EOF ;");
    build.file(ANTLR + "p/L.g4", lexer("L", "no")).file(ANTLR + "imports/L.g4", lexer("L", "no"));
    build.file(folder + "/L.g4", lexer("L", "yes")).file(CASES, "accept: yes\nreject: no");
    assertThat(green()).contains("2 passed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<inputEncoding>ISO-8859-1</inputEncoding>",
        "<arguments><argument>-encoding</argument><argument>latin1</argument></arguments>"
      })
  void itsEncodingIsThatOfTheGrammarsAndNotOfTheCases(String configuration) {
    build.antlr(VERSION, configuration).property("project.build.sourceEncoding", "UTF-8");
    build.file(ANTLR + "G.g4", ("/* é */ " + PARSER).getBytes(ISO_8859_1));
    build.file(ANTLR + "L.g4", lexer("L", "é").getBytes(ISO_8859_1)).file(CASES, "accept: é");
    assertThat(green()).doesNotContain("WARNING");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<options><tokenVocab>L</tokenVocab></options>",
        "<arguments><argument>-DtokenVocab=L</argument></arguments>"
      })
  void itsOptionsWinOverTheGrammars(String configuration) {
    build.antlr(VERSION, configuration).file(ANTLR + "G.g4", PARSER.replace("= L", "= Old"));
    build.file(ANTLR + "L.g4", lexer("L", "new")).file(ANTLR + "Old.g4", lexer("Old", "old"));
    build.file(CASES, "accept: new\nreject: old");
    assertThat(green()).contains("2 passed");
  }

  @Test
  void aSuperClassFromThePomIsCodeOfTheLexer() {
    build.antlr(VERSION, "<arguments>-DsuperClass=Base,-package,my.lang</arguments>");
    build.file(ANTLR + "G.g4", PLAIN).file(CASES, "accept: a");
    assertThat(unwrapped(green()))
        .contains("has a superClass from the pom, but the class my.lang.GLexer is not on");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          4.9.3 | 4.10 | options { caseInsensitive = true; } s : 'a' ;     | ignores caseInsensitive
          4.9.3 | 4.10 | s : A ; A options { caseInsensitive = true; } : 'a' ; | ignores caseInsensitive
          4.5   | 4.7  | s : A ; A : 'a' [\\uD800-\\uDBFF]? ;              | reads a character above
          """)
  void warnsOfAVersionThatReadsTheGrammarOtherwise(
      String old, String later, String rules, String difference) {
    build.file(ANTLR + "G.g4", "grammar G; " + rules).file(CASES, "accept: a").antlr(old, "");
    assertThat(unwrapped(green())).contains("builds with ANTLR " + old + ", which " + difference);
    build.antlr(later, "");
    assertThat(green()).doesNotContain("WARNING");
  }

  @ParameterizedTest
  @CsvSource({"X=2, X is 2 there, and 1", "Y=1, X is missing there, and 1"})
  void warnsOfATokensFileThatDisagreesWithTheLexer(String stale, String first, String second) {
    build.antlr(VERSION, "").file(ANTLR + "G.g4", PARSER).file(ANTLR + "L.g4", lexer("L", "a"));
    build.file(CASES, "accept: a").file(ANTLR + "imports/L.tokens", stale);
    assertThat(unwrapped(green()))
        .contains("imports/L.tokens disagrees with the lexer: " + first + ", " + second);
    build.file(ANTLR + "imports/L.tokens", "X=1\n'a'=1\n");
    assertThat(green()).doesNotContain("WARNING");
  }

  private static String lexer(String name, String text) {
    return "lexer grammar " + name + "; X : '" + text + "' ;";
  }
}
