package dev.cyk.chart;

import dev.cyk.text.Budget;
import java.util.Arrays;

/**
 * The columns of the chart that can still be reached, as a stack. A column has a state, and for
 * each slot of the state the columns where that item starts, as pairs of a word index and a 64-bit
 * mask.
 *
 * <p>A column refers only to those below it. Its number is its place in the stack, not in the
 * input: all that matters of a start is what waits there.
 */
final class Columns {
  State[] states = new State[16];

  /** For each column, and one past the last, the index of its first slot in {@code firstPair}. */
  private int[] firstSlot = new int[17];

  /** For each slot, and one past the last, the index of its first pair. */
  private int[] firstPair = new int[33];

  int[] words = new int[32];
  long[] masks = new long[32];

  private final Budget budget;

  /** Starts with column 0, where nothing waits. */
  Columns(Budget budget) {
    this.budget = budget;
    states[0] = new State(new int[0], 0);
  }

  Columns copy() {
    Columns copy = new Columns(budget);
    copy.states = states.clone();
    copy.firstSlot = firstSlot.clone();
    copy.firstPair = firstPair.clone();
    copy.words = words.clone();
    copy.masks = masks.clone();
    budget.spend((states.length + words.length) / 16L);
    return copy;
  }

  int firstPair(int column, int slot) {
    return firstPair[firstSlot[column] + slot];
  }

  /** Whether the column holds just these items and starts, which must have this state. */
  boolean holds(int column, State state, StartTable waiting) {
    if (states[column].hash != state.hash || !waiting.hasExactly(states[column].items)) {
      return false;
    }
    int[] items = states[column].items;
    for (int slot = 0; slot < items.length; slot++) {
      StartTable.Row row = waiting.row(items[slot]);
      int from = firstPair(column, slot);
      int to = firstPair(column, slot + 1);
      if (to - from != row.wordCount) {
        return false;
      }
      for (int pair = from; pair < to; pair++) {
        if (words[pair] >= row.masks.length || row.masks[words[pair]] != masks[pair]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Writes a column, and drops all above it. */
  void write(int column, State state, StartTable waiting) {
    int slot = firstSlot[column];
    int pair = firstPair[slot];
    if (column == states.length || slot + state.items.length >= firstPair.length) {
      growSlots(column, slot + state.items.length, pair);
    }
    states[column] = state;
    for (int item : state.items) {
      StartTable.Row row = waiting.row(item);
      if (pair + row.wordCount > words.length) {
        int needed = pair + row.wordCount;
        words = Arrays.copyOf(words, needed + needed / 4);
        masks = Arrays.copyOf(masks, words.length);
        charge(column, slot, pair);
      }
      for (int i = 0; i < row.wordCount; i++) {
        words[pair] = row.words[i];
        masks[pair++] = row.masks[row.words[i]];
      }
      firstPair[++slot] = pair;
    }
    firstSlot[column + 1] = slot;
  }

  private void growSlots(int column, int slots, int pairs) {
    charge(column, slots, pairs);
    if (column == states.length) {
      states = Arrays.copyOf(states, column + column / 2);
      firstSlot = Arrays.copyOf(firstSlot, states.length + 1);
    }
    if (slots >= firstPair.length) {
      firstPair = Arrays.copyOf(firstPair, slots + slots / 2);
    }
  }

  private void charge(int columns, int slots, int pairs) {
    budget.hold(8L * columns + 4L * slots + 12L * pairs);
  }
}
