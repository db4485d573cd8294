package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoWrongGreenTest extends VerifyTestBase {
  @Test
  void aKeywordWithoutQuotesIsAnUndefinedRuleWithAHint() {
    build.suite("g.ebnf", "block = BEGIN \"x\" .", "reject: y");
    assertThat(red())
        .contains("rule BEGIN is not defined", "if it is a terminal, put it in quotes");
  }

  @BeforeEach
  void ignoreMismatches() {
    build.set("testFailureIgnore", true);
  }

  @Test
  void noGrammar() {
    assertThat(red()).contains("no grammar found in src/main/grammar or src/main/antlr4");
  }

  @Test
  void noCases() {
    build.suite("g.cfg", PAIRS, "# later\n");
    assertThat(red()).contains("suite g has no cases");
  }

  @Test
  void aFixtureOfNoGrammar() {
    build.suite("pairs.cfg", PAIRS, "accept: ab").file("src/test/grammar/pair.cases", "accept: b");
    assertThat(red())
        .contains("src/test/grammar/pair.cases belongs to no grammar", "did you mean pairs?");
  }

  @Test
  void aFixtureOfNoConfiguredSuite() {
    build
        .file("g.cfg", PAIRS)
        .file("src/test/grammar/notes.txt", "")
        .configure("<grammar>g.cfg</grammar><accepts><accept>ab</accept></accepts>");
    assertThat(green()).contains("1 passed");
    build.file("src/test/grammar/old/reject/x", "ab");
    assertThat(red()).contains("src/test/grammar/old/reject/x belongs to no grammar");
  }

  @Test
  void casesAmongTheGrammars() {
    build.suite("g.cfg", PAIRS, "accept: ab").file("src/main/grammar/more.cases", "accept: b");
    assertThat(red())
        .contains("src/main/grammar/more.cases holds cases, but is among the grammars");
  }

  @Test
  void anUnknownStartRule() {
    build.suite("g.abnf", "value = \"a\"\n", "start: valeu\nreject: b\nstart: other\nreject: b\n");
    assertThat(red())
        .contains("g.cases:1:8: unknown start rule 'valeu'", "did you mean value?")
        .contains("g.cases:3:8: unknown start rule 'other'", "the rules are value");
  }

  @Test
  void allUndefinedRulesAtOnceWithCarets() {
    build.suite("g.abnf", "s = nmae / <any text>\nname = \"a\"\nunused = missing\n", "reject: b");
    assertThat(only("ERROR", red()))
        .contains(
            """
            src/main/grammar/g.abnf:1:5: rule nmae is not defined
              s = nmae / <any text>
                  ^^^^
              help: did you mean name?
            src/main/grammar/g.abnf:1:12: s is defined in words here
            """)
        .doesNotContain("missing");
  }

  @Test
  void undefinedRulesCanBeAllowed() {
    build.suite("g.abnf", "s = \"a\" / other\n", "accept: a").set("allowUndefined", "true");
    assertThat(only("WARNING", green()))
        .contains("g.abnf:1:11: rule other is not defined, so it derives nothing");
  }

  @Test
  void anEmptyLanguage() {
    build.suite("g.cfg", "S -> aS\n", "reject: a");
    assertThat(red()).contains("the language of S is empty, so every reject case would pass");
  }

  @Test
  void aBrokenSuiteIsAnErrorAndTheOthersStillRun() {
    build.suite("bad.abnf", "s = (\n", "reject: a\noops\n").suite("good.cfg", PAIRS, "accept: ab");
    assertThat(red()).contains("bad.cases:2:1:", "bad.abnf:1:", "1 case: 1 passed", "Errors: 1");
    assertThat(build.read("target/cyk-reports/TEST-bad.xml"))
        .contains("errors=\"1\"", "<error ")
        .doesNotContain("<failure");
  }

  @ParameterizedTest
  @CsvSource({"h", "g#nothing", "'g,h'", "!g"})
  void aFilterThatMatchesNothing(String filter) {
    build.suite("g.cfg", PAIRS, "accept: ab").set("test", filter);
    assertThat(red()).contains("matches no case", "the suites are g");
    build.set("failIfNoSpecifiedTests", false);
    green();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<accepts><reject>b</reject></accepts>; <accepts> can only hold <accept>, not <reject>",
        "<rejects>a,b</rejects>; <rejects> holds text",
        "<rejects><reject>a<b/></reject></rejects>; <reject> holds the element <b>, not text",
        "<rejects/><rejects/>; <suite> has a second <rejects>",
        "<fixture>f</fixture>; did you mean fixtures?",
        "<fixtures/>; <fixtures> is empty",
        "<fixtures>f</fixtures>; <fixtures> names f, which does not exist",
        "<imports><import>x.cfg</import></imports>; there is no file x.cfg",
        "<failOnAmbiguity>yes</failOnAmbiguity>; failOnAmbiguity must be true or false, not 'yes'",
        "<encoding>latin-99</encoding>; encoding must be the name of an encoding",
        "<notation>yacc</notation>; unknown notation 'yacc'"
      })
  void aSuiteThatCouldBeMisread(String elements, String message) {
    build
        .suite("g.cfg", PAIRS, "accept: ab")
        .configure("<grammar>src/main/grammar/g.cfg</grammar>" + elements);
    assertThat(red()).contains(message);
  }
}
