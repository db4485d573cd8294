package dev.cyk.chart;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Small grammars over a, b and c, rich in empty rules, cycles, recursion and ambiguity. */
public final class RandomGrammars {
  private static final Span NOWHERE = Source.of("random", "").span(0, 0);
  private static final List<String> NAMES = List.of("S", "A", "B", "C");

  private final Random random;
  private final int ruleCount;
  private final boolean withEnd;

  private RandomGrammars(Random random, boolean withEnd) {
    this.random = random;
    this.withEnd = withEnd;
    ruleCount = 1 + random.nextInt(NAMES.size());
  }

  /** A grammar that starts at S. With {@code withEnd}, some terminals are {@link Oracle#END}. */
  public static Grammar grammar(Random random, boolean withEnd) {
    RandomGrammars maker = new RandomGrammars(random, withEnd);
    return new Grammar(
        NAMES.stream()
            .limit(maker.ruleCount)
            .map(name -> new Rule(name, maker.choice(2), NOWHERE))
            .toList());
  }

  private Expr choice(int depth) {
    return Expr.choice(
        Stream.generate(() -> sequence(depth)).limit(1 + random.nextInt(3)).toList(), NOWHERE);
  }

  private Expr sequence(int depth) {
    int size = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3);
    return Expr.sequence(Stream.generate(() -> item(depth)).limit(size).toList(), NOWHERE);
  }

  private Expr item(int depth) {
    int kind = random.nextInt(depth == 0 ? 16 : 20);
    if (kind < 8) {
      int first = withEnd && random.nextInt(4) == 0 ? Oracle.END : 'a' + random.nextInt(2);
      return new Expr.CharClass(IntSet.range(first, first + (kind == 0 ? 1 : 0)), NOWHERE);
    } else if (kind < 16) {
      String name = random.nextInt(40) == 0 ? "undefined" : NAMES.get(random.nextInt(ruleCount));
      return new Expr.Reference(name, NOWHERE);
    } else if (kind == 16) {
      return choice(depth - 1);
    }
    int min = random.nextBoolean() ? 0 : random.nextInt(4);
    int max =
        random.nextInt(3) == 0 ? Expr.Repeat.UNBOUNDED : min + random.nextInt(kind == 17 ? 6 : 2);
    return new Expr.Repeat(kind == 19 ? sequence(0) : item(depth - 1), min, max, NOWHERE);
  }
}
