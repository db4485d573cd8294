package dev.cyk.chart;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The true CYK cells of a stretch of an input: for each substring, the rules that derive it. */
public final class Table {
  private final int from;
  private final int to;

  /** The cells that have any rule. */
  private final Map<Long, SortedMap<String, Integer>> cells = new HashMap<>();

  private int entries;

  /** Reads the cells of an unfiltered forest of the tokens from one index up to another. */
  public Table(Forest forest, int from, int to) {
    this.from = from;
    this.to = to;
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.length(node) > 0 && forest.grammar().isNamed(forest.symbol(node))) {
        cells
            .computeIfAbsent(key(forest.start(node), forest.length(node)), cell -> new TreeMap<>())
            .put(forest.grammar().rule(forest.symbol(node)).name(), node);
        entries++;
      }
    }
  }

  /** The number of rules in all cells together. */
  public int entries() {
    return entries;
  }

  /** The rules that derive so many tokens from this index on: their nodes, by their names. */
  public SortedMap<String, Integer> cell(int start, int length) {
    return cells.getOrDefault(key(start, length), Collections.emptySortedMap());
  }

  private long key(int start, int length) {
    return (long) (start - from) * (to - from + 1) + length;
  }
}
