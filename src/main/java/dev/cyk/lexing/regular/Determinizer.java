package dev.cyk.lexing.regular;

import dev.cyk.grammar.IntSet;
import dev.cyk.text.IntList;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The subset construction, over ranges of symbols. */
final class Determinizer {
  private static final int BYTES_PER_STATE = 120;

  private final Nfa nfa;
  private final Allowance allowance;
  private final Span span;
  private final Map<IntSet, Integer> numbers = new HashMap<>();
  private final List<IntSet> subsets = new ArrayList<>();
  private final List<IntSet> matches = new ArrayList<>();
  private final int[] lastSeen;
  private int closures;

  private Determinizer(Nfa nfa, Allowance allowance, Span span) {
    this.nfa = nfa;
    this.allowance = allowance;
    this.span = span;
    lastSeen = new int[nfa.stateCount()];
  }

  static Dfa determinize(Nfa nfa, Allowance allowance, Span span) {
    return new Determinizer(nfa, allowance, span).run();
  }

  private Dfa run() {
    IntList start = new IntList();
    start.add(0);
    stateOf(start);
    // No transition may lead back to state 0, so that it stands for the empty text alone.
    numbers.clear();
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < subsets.size()) {
      rows.add(transitions(subsets.get(rows.size())));
    }
    return new Dfa(rows.toArray(new int[0][]), matches.toArray(new IntSet[0]));
  }

  private int[] transitions(IntSet subset) {
    IntList moves = moves(subset);
    int[] cuts = cuts(moves);
    IntList[] targets = new IntList[cuts.length];
    for (int move = 0; move < moves.size(); move += 3) {
      int piece = Arrays.binarySearch(cuts, moves.get(move));
      for (; cuts[piece] < moves.get(move + 1); piece++) {
        if (targets[piece] == null) {
          targets[piece] = new IntList();
        }
        targets[piece].add(moves.get(move + 2));
      }
    }
    IntList row = new IntList();
    for (int piece = 0; piece < cuts.length; piece++) {
      if (targets[piece] == null) {
        continue;
      }
      int target = stateOf(targets[piece]);
      int size = row.size();
      if (size > 0 && row.get(size - 1) == target && row.get(size - 2) == cuts[piece] - 1) {
        row.set(size - 2, cuts[piece + 1] - 1);
      } else {
        row.add(cuts[piece]);
        row.add(cuts[piece + 1] - 1);
        row.add(target);
      }
    }
    allowance.take(4L * row.size(), span);
    return row.toArray();
  }

  /** The first symbol, the symbol after the last, and the target of each way out of a subset. */
  private IntList moves(IntSet subset) {
    IntList moves = new IntList();
    for (int run = 0; run < subset.rangeCount(); run++) {
      for (int state = subset.first(run); state <= subset.last(run); state++) {
        for (int edge = nfa.firstEdge(state); edge != Nfa.NONE; edge = nfa.nextEdge(edge)) {
          IntSet symbols = nfa.symbols(edge);
          for (int range = 0; symbols != null && range < symbols.rangeCount(); range++) {
            moves.add(symbols.first(range));
            moves.add(symbols.last(range) + 1);
            moves.add(nfa.target(edge));
          }
        }
      }
    }
    return moves;
  }

  /** The symbols at which the moves that apply change, in increasing order. */
  private static int[] cuts(IntList moves) {
    int[] cuts = new int[moves.size() / 3 * 2];
    for (int i = 0; i < cuts.length; i++) {
      cuts[i] = moves.get(i / 2 * 3 + i % 2);
    }
    Arrays.sort(cuts);
    int distinct = 0;
    for (int cut : cuts) {
      if (distinct == 0 || cuts[distinct - 1] != cut) {
        cuts[distinct++] = cut;
      }
    }
    return Arrays.copyOf(cuts, distinct);
  }

  /** Follows empty edges. Only states that read or accept tell one subset from another. */
  private int stateOf(IntList pending) {
    closures++;
    IntSet.Builder kept = new IntSet.Builder();
    IntSet.Builder labels = new IntSet.Builder();
    int size = 0;
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (lastSeen[state] == closures) {
        continue;
      }
      lastSeen[state] = closures;
      size++;
      boolean matters = nfa.label(state) != Nfa.NONE;
      if (matters) {
        labels.add(nfa.label(state), nfa.label(state));
      }
      for (int edge = nfa.firstEdge(state); edge != Nfa.NONE; edge = nfa.nextEdge(edge)) {
        if (nfa.symbols(edge) == null) {
          pending.add(nfa.target(edge));
        } else {
          matters = true;
        }
      }
      if (matters) {
        kept.add(state, state);
      }
    }
    IntSet subset = kept.build();
    Integer known = numbers.putIfAbsent(subset, subsets.size());
    if (known != null) {
      return known;
    }
    allowance.take(BYTES_PER_STATE + 4L * size, span);
    subsets.add(subset);
    matches.add(labels.build());
    return subsets.size() - 1;
  }
}
