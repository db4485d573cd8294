package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntlrSettingsTest extends VerifyTestBase {
  private static final String FLAGS =
      """
      grammar G;
      s : 'use' (ID | { strict }? few | {!strict}? many | never) EOF ;
      few : 'data' ;
      many : 'left' ;
      never : {strict}? ;
      ID : [a-z]+ ;
      WS : ' ' -> skip ;
      """;

  @Test
  void nothingDerivesThroughAFalsePredicate() {
    build.suite("G.g4", FLAGS, "accept: use x\naccept: use left\nreject: use data\nreject: use");
    assertThat(unwrapped(red()))
        .contains(
            "2 failed", "3 parser predicates count as true, so", "<parser>generated</parser>");
    build.set("falsePredicates", "strict").set("minimumCoverage", "100");
    assertThat(green())
        .contains("1 parser predicate counts as true and 2 as false")
        .doesNotContain("WARNING");
  }

  @Test
  void aFailedAcceptSaysThatAFalsePredicateIsTheCause() {
    build
        .suite("G.g4", FLAGS, "accept: use data\naccept: use use")
        .set("falsePredicates", "strict");
    assertThat(red()).contains("2 failed").containsOnlyOnce("that <falsePredicates> makes false");
  }

  @Test
  void aPatternThatMatchesNoPredicateIsAWarning() {
    build.suite("G.g4", FLAGS, "accept: use x").set("falsePredicates", "stri");
    assertThat(unwrapped(green()))
        .contains("<falsePredicates> matches no predicate", "such as 'strict' or '!strict'");
    build.set("falsePredicates", "on(");
    assertThat(red()).contains("falsePredicates is no regular expression: 'on('");
  }

  @Test
  void aLexerWhosePredicatesAreAllFalseNeedsNoClass() {
    build.suite("G.g4", "grammar G; s : ID EOF ; IF : 'if' {on}? ; ID : [a-z]+ ;", "accept: if");
    build.set("falsePredicates", "on");
    assertThat(green()).doesNotContain("WARNING");
  }

  @ParameterizedTest
  @CsvSource({"upper, GÉT, A-Z", "lower, gét, a-z"})
  void theLexerSeesTheInputInOneCase(String setting, String keyword, String letters) {
    String grammar = "grammar G; s : '" + keyword + "' '.' ID EOF ; ID : [" + letters + "]+ ;";
    build.suite("G.g4", grammar, "accept: Gét.aB\nreject at 5: Gét.GÉt");
    assertThat(unwrapped(red())).contains("set <inputCase>" + setting + "</inputCase>");
    build.set("inputCase", setting);
    assertThat(green()).contains("2 passed");
  }

  @Test
  void anotherNotationRefusesInputCase() {
    build.suite("g.cfg", PAIRS, "reject: AB").set("inputCase", "lower");
    assertThat(red()).contains("<inputCase> applies only to an ANTLR grammar");
  }
}
