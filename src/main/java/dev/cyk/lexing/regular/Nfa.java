package dev.cyk.lexing.regular;

import dev.cyk.grammar.IntSet;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A nondeterministic automaton under construction. It starts in state 0. */
final class Nfa {
  static final int NONE = -1;

  /** For each state, its latest edge; {@link #earlier} links each edge to the one before it. */
  private final IntList latest = new IntList();

  private final IntList labels = new IntList();
  private final IntList earlier = new IntList();
  private final IntList targets = new IntList();
  private final List<@Nullable IntSet> symbols = new ArrayList<>();

  Nfa() {
    newState();
  }

  int newState() {
    latest.add(NONE);
    labels.add(NONE);
    return latest.size() - 1;
  }

  int newFinalState(int label) {
    int state = newState();
    labels.set(state, label);
    return state;
  }

  void addEmptyEdge(int from, int to) {
    addEdge(from, null, to);
  }

  void addEdge(int from, @Nullable IntSet on, int to) {
    earlier.add(latest.get(from));
    latest.set(from, targets.size());
    targets.add(to);
    symbols.add(on);
  }

  int stateCount() {
    return latest.size();
  }

  /** The label of a final state, else {@link #NONE}. */
  int label(int state) {
    return labels.get(state);
  }

  int firstEdge(int state) {
    return latest.get(state);
  }

  int nextEdge(int edge) {
    return earlier.get(edge);
  }

  int target(int edge) {
    return targets.get(edge);
  }

  /** What an edge reads, or null if it is empty. */
  @Nullable IntSet symbols(int edge) {
    return symbols.get(edge);
  }
}
