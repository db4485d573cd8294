package dev.cyk.chart;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The items that wait at a column, without their starts, and the actions known for them so far. */
final class State {
  /** The item in each slot. */
  final int[] items;

  final long hash;

  /** The symbols that can begin at the column; null until an action needs them. */
  @Nullable BitSet predicted;

  private long[] keys = new long[4];
  private Action[] actions = new Action[4];
  private int size;

  State(int[] items, long hash) {
    this.items = items;
    this.hash = hash;
  }

  /** Whether it has the same items in the same slots. */
  boolean isLike(State other) {
    return hash == other.hash && Arrays.equals(items, other.items);
  }

  @Nullable Action action(int symbol, int lookahead) {
    return actions[place(key(symbol, lookahead))];
  }

  void remember(int symbol, int lookahead, Action action) {
    if (2 * ++size > keys.length) {
      long[] oldKeys = keys;
      Action[] oldActions = actions;
      keys = new long[2 * oldKeys.length];
      actions = new Action[keys.length];
      for (int i = 0; i < oldKeys.length; i++) {
        if (oldKeys[i] != 0) {
          put(oldKeys[i], oldActions[i]);
        }
      }
    }
    put(key(symbol, lookahead), action);
  }

  void forget() {
    predicted = null;
    keys = new long[4];
    actions = new Action[4];
    size = 0;
  }

  private void put(long key, Action action) {
    int place = place(key);
    keys[place] = key;
    actions[place] = action;
  }

  /** Where the key is, or else the free place where it belongs. */
  private int place(long key) {
    int last = keys.length - 1;
    int place = (int) (key >>> 40) & last;
    while (keys[place] != key && keys[place] != 0) {
      place = (place + 1) & last;
    }
    return place;
  }

  /** Distinct for each pair, never zero, and well spread in its high bits. */
  private static long key(int symbol, int lookahead) {
    return (((long) lookahead << 32) | (symbol + 1)) * Automaton.SPREAD;
  }
}
