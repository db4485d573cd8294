package dev.cyk.chart;

import java.util.Arrays;

/**
 * What lets a sweep take a whole word of starts at once, when a symbol has many: which columns have
 * the same state, and whether a head has any start left to find. Sparse inputs never pay for it.
 */
final class DenseColumns {
  /** Fewer words of starts are read faster than shared. */
  private static final int FEWEST_SHARED = 8;

  private final Automaton automaton;

  /** For each column, those of its word up to itself that have its state. */
  private long[] sameState = new long[0];

  /** For each head, every start that any column has held for it. Stale starts only cost time. */
  private final StartTable possible = new StartTable();

  /**
   * For each slot of each column, two more than its {@link #list}; zero until that is asked for.
   */
  private int[] lists = new int[0];

  final SharedStarts shared = new SharedStarts();

  DenseColumns(Automaton automaton) {
    this.automaton = automaton;
  }

  /** Takes in the columns that were written since the last call, and returns the work it took. */
  long update(Columns columns) {
    long work = 0;
    if (sameState.length <= columns.top()) {
      sameState = Arrays.copyOf(sameState, columns.states.length);
    }
    for (int column = columns.takeLowestWritten(); column <= columns.top(); column++) {
      State state = columns.states[column];
      int earlier = column - 1;
      while (earlier >= (column & ~63) && !state.isLike(columns.states[earlier])) {
        earlier--;
      }
      sameState[column] = (earlier >= (column & ~63) ? sameState[earlier] : 0) | (1L << column);
      for (int slot = 0; slot < state.items.length; slot++) {
        StartTable.Row row = possible.row(automaton.head(state.items[slot]));
        int end = columns.firstPair(column, slot + 1);
        forgetList(columns.slotIndex(column, slot));
        for (int pair = columns.firstPair(column, slot); pair < end; pair++, work++) {
          row.add(columns.words[pair], columns.masks[pair]);
        }
      }
    }
    return work;
  }

  private void forgetList(int index) {
    if (index < lists.length) {
      lists[index] = 0;
    }
  }

  /** A slot's starts as a list of {@link #shared}, which is made when first asked for, or none. */
  int list(Columns columns, int column, int slot, int head) {
    int index = columns.slotIndex(column, slot);
    if (index >= lists.length) {
      lists = Arrays.copyOf(lists, 2 * index + 1);
    }
    if (lists[index] == 0) {
      int from = columns.firstPair(column, slot);
      int to = columns.firstPair(column, slot + 1);
      lists[index] =
          2
              + (to - from < FEWEST_SHARED
                  ? SharedStarts.NONE
                  : shared.listOf(head, columns, from, to));
    }
    return lists[index] - 2;
  }

  long sameState(int column) {
    return sameState[column];
  }

  long[] possibleStarts(int head) {
    return possible.row(head).masks;
  }
}
