package dev.cyk.chart;

/**
 * All that follows from finding one symbol that starts at one column, before one lookahead. Chains
 * of unit and nullable rules are already followed, and both filters applied.
 */
final class Action {
  /** Pairs of a slot of that column and a symbol: the symbol is found at each start of the slot. */
  final int[] completions;

  /** The items that start at that column and now wait. */
  final int[] waits;

  /** The symbols that start at that column, and that the lookahead itself finishes. */
  final int[] shifts;

  /** Pairs of a slot of that column and an item that now waits, at each start of the slot. */
  final int[] forwards;

  Action(int[] completions, int[] waits, int[] shifts, int[] forwards) {
    this.completions = completions;
    this.waits = waits;
    this.shifts = shifts;
    this.forwards = forwards;
  }

  int bytes() {
    return 128 + 4 * (completions.length + waits.length + shifts.length + forwards.length);
  }
}
