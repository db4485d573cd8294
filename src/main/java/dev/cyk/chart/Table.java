package dev.cyk.chart;

import dev.cyk.grammar.Grammar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The true CYK cells of a stretch of an input: for each substring, the rules that derive it. */
public final class Table {
  private final int from;
  private final int to;
  private final Grammar grammar;

  /** The indexes of the rules in each cell that has any. */
  private final Map<Long, BitSet> cells = new HashMap<>();

  /** Reads the cells of an unfiltered forest of the tokens from one index up to another. */
  public Table(Forest forest, int from, int to) {
    this.from = from;
    this.to = to;
    grammar = forest.grammar().source();
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.length(node) > 0 && forest.grammar().isNamed(forest.symbol(node))) {
        cells
            .computeIfAbsent(key(forest.start(node), forest.length(node)), cell -> new BitSet())
            .set(forest.symbol(node));
      }
    }
  }

  /** The index of the first token. */
  public int from() {
    return from;
  }

  /** The index after the last token. */
  public int to() {
    return to;
  }

  /** The names of the rules that derive so many tokens from this index on, sorted. */
  public List<String> cell(int start, int length) {
    BitSet rules = cells.get(key(start, length));
    if (rules == null) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
      names.add(grammar.rules().get(rule).name());
    }
    Collections.sort(names);
    return names;
  }

  private long key(int start, int length) {
    return (long) (start - from) * (to - from + 1) + length;
  }
}
