package dev.cyk.normalform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.TestGrammars;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryGrammarTest {
  private static BinaryGrammar lower(String abnf) {
    return TestGrammars.acceptor("g.abnf", abnf).grammar();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          s = %d1.2.3 / %d1.2.4; '#4 -> {1} {2}, s -> #4 {3}, s -> #4 {4}'
          s = "a" ""; s -> {65,97}
          s = *(%d1 %d2); '#1 -> ε, #4 -> #1 {1}, #1 -> #4 {2}, s -> #1'
          s = 1*%d1; '#2 -> {1}, #2 -> #2 {1}, s -> #2'
          s = [%d1] (%d2 / s); '#1 -> ε, #1 -> {1}, #3 -> {2}, #3 -> s, s -> #1 #3'
          s = 5%d1; '#2 -> {1} {1}, #3 -> #2 #2, #4 -> #3 {1}, s -> #4'
          s = 0<words>; s -> ε
          """)
  void leansLeft(String abnf, String productions) {
    assertThat(lower(abnf).toString().replace("\n", ", ")).isEqualTo(productions);
  }

  @Test
  void sizeIsLinearInTheGrammarAndLogarithmicInCounts() {
    assertThat(lower("s = " + "[\"a\"] ".repeat(500)).productions()).hasSizeLessThan(1_600);
    assertThat(lower("s = 999999*1000000(1*1000000\"a\")").productions()).hasSizeLessThan(200);
  }

  @Test
  void knowsWhatIsNullableProductiveAndUseful() {
    BinaryGrammar grammar =
        lower("s = e e / loop dead\ne = \"\"\nloop = \"a\" loop\ndead = \"b\"\n");
    Function<IntPredicate, String> names =
        test ->
            IntStream.range(0, 4)
                .filter(test)
                .mapToObj(i -> grammar.rule(i).name())
                .collect(Collectors.joining(" "));
    assertThat(names.apply(grammar.nullable()::contains)).isEqualTo("s e");
    assertThat(names.apply(grammar.productive()::contains)).isEqualTo("s e dead");
    assertThat(names.apply(grammar.usefulFrom(0, 2)::get)).isEqualTo("s e");
  }

  @Test
  void eachBranchIsWhatTheAuthorWrote() {
    assertThat(
            lower("s = [\"a\"] *3(\"b\" / \"c\") / 1*\"d\"").branches().stream()
                .map(branch -> branch.kind() + " " + branch.expr().span().text()))
        .containsExactly(
            "OPTIONAL [\"a\"]",
            "INNER_ALTERNATIVE \"b\"",
            "INNER_ALTERNATIVE \"c\"",
            "REPETITION *3(\"b\" / \"c\")",
            "ALTERNATIVE [\"a\"] *3(\"b\" / \"c\")",
            "ALTERNATIVE 1*\"d\"");
  }

  @Test
  void copiesOfABranchShareItsIdAndItsRule() {
    List<Branch> branches =
        TestGrammars.acceptor("g.ebnf", "s ::= w - 'ab'\nw ::= 'a' 'b'? | 'c' 'd'?")
            .grammar()
            .branches();
    assertThat(branches).hasSizeGreaterThan(5);
    assertThat(
            branches.stream()
                .map(b -> b.id() + " " + b.rule().name() + " " + b.expr().span().text())
                .distinct())
        .containsExactly("0 s w - 'ab'", "1 w 'b'?", "2 w 'a' 'b'?", "3 w 'd'?", "4 w 'c' 'd'?");
  }

  @Test
  void aHelperBelongsToItsRuleAndHasNoName() {
    BinaryGrammar grammar = lower("s = t\nt = *%d1");
    assertThat(grammar.owner(2)).isEqualTo(1);
    assertThat(IntStream.range(0, grammar.symbolCount()).filter(grammar::isNamed))
        .containsExactly(0, 1);
    assertThat(IntStream.range(0, grammar.symbolCount()).filter(grammar::isTerminal))
        .containsExactly(3);
  }

  @Test
  void bothSidesOfAProductionAreUseful() {
    assertThat(lower("s = a b\na = %d1\nb = %d2\nspare = a").usefulFrom(0).get(0, 4))
        .hasToString("{0, 1, 2}");
  }

  @Test
  void aGuardDerivesTheEmptyStringAndProseNothing() {
    Span span = Source.of("g", "").span(0, 0);
    List<Rule> rules =
        List.of(
            new Rule("guarded", new Expr.Guard("ok()", span), span),
            new Rule("worded", new Expr.Prose("any text", span), span));
    assertThat(new BinaryGrammar(new Grammar(rules), -1))
        .hasToString("#2 -> ε\nguarded -> #2\nworded -> #3");
  }
}
