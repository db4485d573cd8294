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

  /** The lowest column that a step has depended on since this was last set. */
  int lowestRead;

  private final Budget budget;
  private int top;
  private int lowestWritten;

  /** Starts with column 0, where nothing waits. */
  Columns(State empty, Budget budget) {
    this.budget = budget;
    states[0] = empty;
  }

  Columns copy() {
    Columns copy = new Columns(states[0], budget);
    copy.states = states.clone();
    copy.firstSlot = firstSlot.clone();
    copy.firstPair = firstPair.clone();
    copy.words = words.clone();
    copy.masks = masks.clone();
    copy.top = top;
    budget.spend((states.length + words.length) / 16L);
    return copy;
  }

  void read(int column) {
    lowestRead = Math.min(lowestRead, column);
  }

  /** A number for the slot, among those of all columns. */
  int slotIndex(int column, int slot) {
    return firstSlot[column] + slot;
  }

  int firstPair(int column, int slot) {
    return firstPair[slotIndex(column, slot)];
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

  /** The start of a slot, or -1 if it has several. */
  int onlyStart(int column, int slot) {
    int pair = firstPair(column, slot);
    boolean single = firstPair(column, slot + 1) == pair + 1 && Long.bitCount(masks[pair]) == 1;
    return single ? StartTable.last(words[pair], masks[pair]) : -1;
  }

  /** Writes a column, and drops all above it. */
  void write(int column, State state, StartTable waiting) {
    int slot = open(column, state);
    int pair = firstPair[slot];
    for (int item : state.items) {
      StartTable.Row row = waiting.row(item);
      makeRoom(pair + row.wordCount);
      for (int i = 0; i < row.wordCount; i++) {
        words[pair] = row.words[i];
        masks[pair++] = row.masks[row.words[i]];
      }
      firstPair[++slot] = pair;
    }
  }

  /** Writes the column above one, with items that all start at that one, and drops all above. */
  void writeAbove(int start, State state) {
    int slot = open(start + 1, state);
    int pair = firstPair[slot];
    int end = pair + state.items.length;
    makeRoom(end);
    while (pair < end) {
      words[pair] = start >>> 6;
      masks[pair] = 1L << start;
      firstPair[++slot] = ++pair;
    }
  }

  /** The highest column. */
  int top() {
    return top;
  }

  /** The lowest column that was written since the last call, or one above the top if none was. */
  int takeLowestWritten() {
    int lowest = lowestWritten;
    lowestWritten = top + 1;
    return lowest;
  }

  /** Makes a column the top one, and returns the index of its first slot. */
  private int open(int column, State state) {
    int slot = firstSlot[column];
    int end = slot + state.items.length;
    top = column;
    if (column == states.length || end >= firstPair.length) {
      growSlots(end);
    }
    states[column] = state;
    firstSlot[column + 1] = end;
    lowestWritten = Math.min(lowestWritten, column);
    return slot;
  }

  private void growSlots(int slots) {
    if (top == states.length) {
      states = Arrays.copyOf(states, top + top / 2);
      firstSlot = Arrays.copyOf(firstSlot, states.length + 1);
    }
    if (slots >= firstPair.length) {
      firstPair = Arrays.copyOf(firstPair, slots + slots / 2);
    }
  }

  private void makeRoom(int pairs) {
    if (pairs > words.length) {
      budget.hold(8L * top + 4L * firstSlot[top] + 12L * pairs);
      words = Arrays.copyOf(words, pairs + pairs / 4);
      masks = Arrays.copyOf(masks, words.length);
    }
  }
}
