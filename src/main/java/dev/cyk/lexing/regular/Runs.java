package dev.cyk.lexing.regular;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The automata of a grammar's excluded parts, with their states numbered as one. A run is the state
 * that one of them has reached, or {@link Dfa#DEAD} once it can exclude nothing.
 */
final class Runs {
  private final Automata automata;
  private final Map<Expr, Integer> starts = new HashMap<>();
  private final NavigableMap<Integer, Dfa> byStart = new TreeMap<>();
  private int stateCount;

  Runs(Automata automata) {
    this.automata = automata;
  }

  int start(Expr excluded) {
    Integer start = starts.get(excluded);
    if (start == null) {
      Dfa dfa = automata.compile(List.of(excluded), Differences.ROLE);
      start = stateCount;
      stateCount += dfa.stateCount();
      starts.put(excluded, start);
      byStart.put(start, dfa);
    }
    return start;
  }

  boolean excludes(int run) {
    if (run == Dfa.DEAD) {
      return false;
    }
    Map.Entry<Integer, Dfa> owner = byStart.floorEntry(run);
    return owner.getValue().accepts(run - owner.getKey());
  }

  /** Splits a set of terminals by where each of them takes some runs, none of them dead. */
  Map<List<Integer>, IntSet> split(IntSet terminals, List<Integer> runs) {
    Map<List<Integer>, IntSet> pieces = Map.of(List.of(), terminals);
    for (int run : runs) {
      Map.Entry<Integer, Dfa> owner = byStart.floorEntry(run);
      Map<Integer, IntSet> successors = owner.getValue().successors(run - owner.getKey());
      Map<List<Integer>, IntSet> finer = new LinkedHashMap<>();
      for (Map.Entry<List<Integer>, IntSet> piece : pieces.entrySet()) {
        IntSet rest = piece.getValue();
        for (Map.Entry<Integer, IntSet> move : successors.entrySet()) {
          finer.put(
              with(piece.getKey(), owner.getKey() + move.getKey()),
              rest.intersection(move.getValue()));
          rest = rest.minus(move.getValue());
        }
        finer.put(with(piece.getKey(), Dfa.DEAD), rest);
      }
      finer.values().removeIf(IntSet::isEmpty);
      pieces = finer;
    }
    return pieces;
  }

  static List<Integer> with(List<Integer> runs, int run) {
    List<Integer> longer = new ArrayList<>(runs);
    longer.add(run);
    return longer;
  }
}
