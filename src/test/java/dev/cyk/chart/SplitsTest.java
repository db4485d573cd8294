package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Splits against every way of cutting a substring, tried by brute force. */
class SplitsTest {
  private static final int PLENTY = 1_000_000;

  private static Forest forest(Grammar grammar, String input) {
    Budget budget = Limits.DEFAULT.budget();
    return new Recogniser(new BinaryGrammar(grammar, -1))
        .unfiltered(new CharacterLexer().tokenize(input, budget), 0, input.length(), budget);
  }

  private static String input(Random random) {
    StringBuilder input = new StringBuilder();
    random.ints(5, 'a', 'c').forEach(input::appendCodePoint);
    return input.toString();
  }

  private static String text(Splits.Split split) {
    return split.parts().stream()
        .map(part -> (part.rule() == null ? "t" : part.rule().name()) + part.length() + " ")
        .collect(Collectors.joining());
  }

  private static boolean isPlain(Expr alternative) {
    return symbols(alternative).stream()
        .allMatch(symbol -> symbol instanceof Expr.Reference || symbol instanceof Expr.CharClass);
  }

  private static List<Expr> symbols(Expr alternative) {
    return alternative instanceof Expr.Sequence ? alternative.children() : List.of(alternative);
  }

  private static List<String> cuts(
      List<Expr> symbols, String input, int from, int to, Oracle oracle) {
    if (symbols.isEmpty()) {
      return from == to ? List.of("") : List.of();
    }
    List<String> cuts = new ArrayList<>();
    for (int length = 0; from + length <= to; length++) {
      String name = symbols.get(0) instanceof Expr.Reference use ? use.name() : "t";
      boolean derives =
          symbols.get(0) instanceof Expr.CharClass set
              ? length == 1 && set.codePoints().contains(input.charAt(from))
              : oracle.cell(from, length).contains(name);
      if (derives) {
        for (String rest :
            cuts(symbols.subList(1, symbols.size()), input, from + length, to, oracle)) {
          cuts.add(name + length + " " + rest);
        }
      }
    }
    return cuts;
  }

  @Property(tries = 400, seed = "1")
  void everySplitIsTrueAndThoseOfPlainAlternativesAreAllFound(@ForAll long seed) {
    Random random = new Random(seed);
    Grammar grammar = RandomGrammars.grammar(random, false);
    String input = input(random);
    Oracle oracle = new Oracle(grammar, input, false);
    Forest forest = forest(grammar, input);
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.length(node) == 0 || !forest.grammar().isNamed(forest.symbol(node))) {
        continue;
      }
      Splits.Found found = new Splits(forest, PLENTY).of(node, 300);
      assertThat(found.splits()).as("%s on %s", grammar, input).isNotEmpty();
      for (Splits.Split split : found.splits()) {
        int at = forest.start(node);
        for (Splits.Part part : split.parts()) {
          if (part.rule() != null) {
            assertThat(oracle.cell(at, part.length())).contains(part.rule().name());
          }
          at += part.length();
        }
        assertThat(at).isEqualTo(forest.end(node));
      }
      List<String> texts = found.splits().stream().map(SplitsTest::text).toList();
      for (Expr alternative : forest.grammar().rule(forest.symbol(node)).alternatives()) {
        if (found.complete() && isPlain(alternative)) {
          assertThat(texts)
              .as("%s on %s", grammar, input)
              .containsAll(
                  cuts(symbols(alternative), input, forest.start(node), forest.end(node), oracle));
        }
      }
    }
  }

  @Test
  void saysWhenItLeavesSomeOut() {
    Span nowhere = Source.of("g", "").span(0, 0);
    Expr s = new Expr.Reference("S", nowhere);
    Expr body =
        Expr.choice(
            List.of(
                Expr.sequence(List.of(s, s, s), nowhere), new Expr.Literal("a", false, nowhere)),
            nowhere);
    Forest forest = forest(new Grammar(List.of(new Rule("S", body, nowhere))), "aaaaa");
    int top = new Table(forest, 0, 5).cell(0, 5).get("S");

    Splits.Found all = new Splits(forest, PLENTY).of(top, 3);
    assertThat(all.splits())
        .map(SplitsTest::text)
        .containsExactly("S1 S1 S3 ", "S1 S3 S1 ", "S3 S1 S1 ");
    assertThat(all.complete()).isTrue();
    assertThat(new Splits(forest, PLENTY).of(top, 2).complete()).isFalse();
    assertThat(new Splits(forest, 2).of(top, 3)).isEqualTo(new Splits.Found(List.of(), false));
  }
}
