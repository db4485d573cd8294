package dev.cyk.defect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.TestGrammars;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.SketchedLanguages;
import dev.cyk.normalform.BinaryGrammar;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinterTest {
  private static List<Defect> findings(String rules, String... starts) {
    Language language = SketchedLanguages.language(rules);
    return Linter.lint(language, BinaryGrammar.of(language), List.of(starts));
  }

  private static List<String> lint(String rules) {
    return findings(rules, "s").stream().map(finding -> finding.diagnostic().toString()).toList();
  }

  @Test
  void aHealthyGrammarHasNoFindings() {
    assertThat(lint("s = s '+' t | t\nt = '(' s? ')' | [0-9]+ | ('a'?){2,2} 'b'")).isEmpty();
  }

  @Test
  void weightsThatDoNotAddUpAreToldByLintAlone() {
    String rules =
        "S -> A [0.5] | B [0.4]\nA -> a [0.333] | b [0.333] | c [0.333]\nB -> a [0.5] | b";
    Acceptor acceptor = TestGrammars.acceptor("g.pcfg", rules);
    List<Defect> found = Linter.lint(acceptor.language(), acceptor.grammar(), List.of("S"));
    assertThat(found)
        .map(finding -> finding.diagnostic().toString())
        .containsExactly(
            "g.pcfg:1:1: the weights of S add up to 0.9, not 1",
            "g.pcfg:3:16: the weights of B add up to 1.5, not 1");
    assertThat(Linter.brief(found)).isEmpty();
  }

  @Test
  void rulesUsedOnlyByTokensOrDifferencesAreReachable() {
    assertThat(lint("s = N - word\nN := letter+\nletter = [a-z]\nword = 'if'")).isEmpty();
    assertThat(lint("s = name - word\nname = [a-z]+\nword = 'if'")).isEmpty();
  }

  @Test
  void anUnreachableRuleIsToldWithAllThatOnlyItUses() {
    String rules = "s = 'a'\nz = 'z'\nx = y | z\ny = 'y' x s\nw = z";
    assertThat(lint(rules))
        .containsExactly(
            "g:3:1: rule x is unreachable from s, and with it z and y",
            "g:5:1: rule w is unreachable from s");
    assertThat(findings(rules, "s", "y", "w")).isEmpty();
  }

  @Test
  void undefinedRulesAreToldOnlyWhereTheSuiteDoesNot() {
    assertThat(lint("s = 'a' | gone\nx = gone | lost | lost 'a' | 'b'"))
        .containsExactly(
            "g:2:12: rule lost is not defined, though no start rule needs it",
            "g:2:1: rule x is unreachable from s");
  }

  @Test
  void aRuleThatOnlyWaitsForAnUndefinedOneIsNoWarning() {
    String rules = "s = 'a' | x | y | T\nx = 'b' x\ny = gone 'c'\nT := <a letter>";
    assertThat(lint(rules))
        .containsExactly(
            "g:2:1: rule x is unproductive: it derives no string",
            "g:3:1: undefined rules leave y and T unproductive");
    assertThat(Linter.brief(findings(rules, "s"))).hasSize(1);
  }

  @Test
  void duplicatesAreFoundInGroupsToo() {
    assertThat(lint("s = 'a' x | x | 'a'   x\nx = ('b'+ | 'b'* | 'b'+) 'c'"))
        .containsExactly(
            "g:1:17: rule s has a duplicate alternative: 'a' x",
            "g:2:20: rule x has a duplicate alternative: 'b'+");
  }

  @Test
  void aCycleIsToldOnceWithItsPath() {
    assertThat(lint("s = 'a'? x\nx = y 'b'*\ny = s | 'c'"))
        .containsExactly("g:1:1: rule s is in a cycle: s => x => y => s");
  }

  @Test
  void aRepetitionOfSomethingNullableIsNotAlsoACycle() {
    assertThat(lint("s = (x 'b'?)+\nx = 'a' | ()"))
        .containsExactly("g:1:5: rule s repeats something nullable: x 'b'?");
  }

  @Test
  void theBriefFormHasOneWarningOfEachKind() {
    assertThat(Linter.brief(findings("s = 'a' | 'a'\nx = 'x'\ny = 'y'\nz = 'z'", "s")))
        .map(Object::toString)
        .containsExactly(
            "g:2:1: rule x is unreachable from s (and 2 more like it; see mvn cyk:lint)",
            "g:1:11: rule s has a duplicate alternative: 'a'");
  }
}
