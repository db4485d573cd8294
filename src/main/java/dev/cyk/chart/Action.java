package dev.cyk.chart;

import org.jspecify.annotations.Nullable;

/**
 * All that follows from finding one symbol that starts at one column, before one lookahead. Chains
 * of unit and nullable rules are already followed, and both filters applied.
 */
final class Action {
  /** Whether the action leaves just one way on, as in a deterministic parser, and which. */
  enum Shape {
    ONE_SHIFT,
    ONE_COMPLETION,
    ONLY_WAITS,
    OTHER
  }

  /** Pairs of a slot of that column and a symbol: the symbol is found at each start of the slot. */
  final int[] completions;

  /** The items that start at that column and now wait. */
  final int[] waits;

  /** The symbols that start at that column, and that the lookahead itself finishes. */
  final int[] shifts;

  /** Pairs of a slot of that column and an item that now waits, at each start of the slot. */
  final int[] forwards;

  final Shape shape;

  /** The state of just {@link #waits}; null until it is needed. */
  @Nullable State waiting;

  Action(int[] completions, int[] waits, int[] shifts, int[] forwards) {
    this.completions = completions;
    this.waits = waits;
    this.shifts = shifts;
    this.forwards = forwards;
    int size = completions.length + waits.length + shifts.length + forwards.length;
    if (size == 1 && shifts.length == 1) {
      shape = Shape.ONE_SHIFT;
    } else if (size == 2 && completions.length == 2) {
      shape = Shape.ONE_COMPLETION;
    } else {
      shape = size > 0 && size == waits.length ? Shape.ONLY_WAITS : Shape.OTHER;
    }
  }

  int bytes() {
    return 128 + 4 * (completions.length + waits.length + shifts.length + forwards.length);
  }
}
