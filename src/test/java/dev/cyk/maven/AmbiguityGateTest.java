package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmbiguityGateTest extends VerifyTestBase {
  private static final String OPERATORS =
      """
      grammar E;
      top : e EOF ;
      e : '-' e | e '!' | <assoc=right> e '^' e | e '*' e | e '-' e | e '?' e ':' e
        | '(' e ')' | '(' ID ')' | ID ;
      ID : [a-z] ;
      """;

  @BeforeEach
  void gate() {
    build.set("failOnAmbiguity", "true");
  }

  @Test
  void showsTheSmallestSpanWithTwoTrees() {
    build.suite("g.cfg", "E -> E+E | (E) | a\n", "accept: a+a\naccept: (a+a+a)+a\n");
    assertThat(only("ERROR", red()))
        .contains(
            """
            src/test/grammar/g.cases:2: expected one derivation, but E has several for this input
              (a+a+a)+a
               ^^^^^ E derives this by E+E (src/main/grammar/g.cfg:1:6), split as 'a+' 'a+a' or as 'a+a+' 'a'

              E      'a+a+a'  src/main/grammar/g.cfg:1  |  E      'a+a+a'  src/main/grammar/g.cfg:1
                E    'a'      src/main/grammar/g.cfg:1  |    E    'a+a'    src/main/grammar/g.cfg:1
                E    'a+a'    src/main/grammar/g.cfg:1  |      E  'a'      src/main/grammar/g.cfg:1
                  E  'a'      src/main/grammar/g.cfg:1  |      E  'a'      src/main/grammar/g.cfg:1
                  E  'a'      src/main/grammar/g.cfg:1  |    E    'a'      src/main/grammar/g.cfg:1
            """)
        .doesNotContain("g.cases:1");
  }

  @Test
  void aKnownAmbiguityIsAllowed() {
    build.suite("g.cfg", "E -> E+E | a\n", "accept ambiguous: a+a+a\n");
    assertThat(green()).contains("1 passed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "s = \"x\" (\"a\" / %x61); xa; by \"a\" (src/main/grammar/g.abnf:1:10) or by %x61",
        "s = *\"a\" *\"a\"; a; split as '' 'a' or as 'a' ''",
        "s = \"x\" *[\"a\"] \"y\"; xy; what it repeats can be empty",
        "s = s / \"a\"; a; by s (src/main/grammar/g.abnf:1:5) or by \"a\""
      })
  void saysWhereTwoTreesOfTheSameRulesPart(String grammar, String input, String difference) {
    build.suite("g.abnf", grammar, "accept: " + input);
    assertThat(unwrapped(red())).contains(difference);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "s = \"a\" w w \"b\"; a-b; ^^^ s derives this in two ways, which differ in 'a-' at character 1",
        "s = \"ab\" (w / \"-\"); ab-; ^^^ s derives this in two ways, which differ in '-' at character 3"
      })
  void marksAllThatTheRuleDerives(String rule, String input, String mark) {
    build.suite("g.abnf", rule + "\nw = *\"-\"\n", "accept: " + input);
    assertThat(unwrapped(red())).contains(" " + mark);
  }

  @Test
  void precedenceSettlesAnAntlrOperatorRule() {
    build.suite("E.g4", OPERATORS, "accept: -a!^b^-c*d-e-f?g?h:i:j!\nreject: a-*b\n");
    assertThat(green()).contains("2 passed");
  }

  @Test
  void butNotWhatOnlyTheOrderOfAlternativesSettles() {
    build.suite("E.g4", OPERATORS, "accept: a*b*(c)\n");
    assertThat(unwrapped(red())).contains("'(c)' at character 5: by '(' e ')'", "or by '(' ID ')'");
  }

  @Test
  void overALimitItCannotTellAndSaysSo() {
    build.suite("g.cfg", "S -> SS | a\n", "accept: " + "a".repeat(300)).set("maxMemoryMb", 1);
    assertThat(red()).contains("maxMemoryMb is 1", "Failures: 0, Errors: 1");
  }
}
