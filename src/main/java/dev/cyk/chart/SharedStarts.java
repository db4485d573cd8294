package dev.cyk.chart;

import java.util.Arrays;

/**
 * Long sets of starts as lists of words from the highest down, with equal tails shared. In a dense
 * table most sets differ only near their own column, so a head that takes them all reads each tail
 * once, and a full table costs n² instead of n³.
 */
final class SharedStarts {
  /** The end of a list, and a set that has no list. */
  static final int NONE = -1;

  /** Sets that share little get no more lists than fit here. */
  private static final int MOST_NODES = 1 << 19;

  private int[] words = new int[256];
  private long[] masks = new long[256];

  /** The next node, or below zero a number for the head, since heads share nothing. */
  private int[] tails = new int[256];

  private int[] readInRound = new int[256];
  private int size;
  private int round = 1;

  /** Open addressing: a node plus one. */
  private int[] table = new int[512];

  /** Makes every list unread. */
  void nextRound() {
    round++;
  }

  /** The list for the pairs of one slot, or {@link #NONE}. */
  int listOf(int head, Columns columns, int from, int to) {
    if (size + to - from > MOST_NODES) {
      return NONE;
    }
    long[] byWord = new long[to - from];
    for (int pair = from; pair < to; pair++) {
      byWord[pair - from] = ((long) columns.words[pair] << 32) | pair;
    }
    Arrays.sort(byWord);
    int node = NONE - head;
    for (long entry : byWord) {
      node = node((int) (entry >>> 32), columns.masks[(int) entry], node);
    }
    return node;
  }

  /** Adds the unread part of a list to its head's row, queues what is new, and counts the words. */
  int addTo(StartTable.Row row, int list, int head, SymbolStarts queue) {
    long[] known = row.masksUpTo(words[list]);
    int read = 0;
    for (int node = list; node >= 0 && readInRound[node] != round; node = tails[node], read++) {
      readInRound[node] = round;
      if ((masks[node] & ~known[words[node]]) != 0) {
        queue.add(head, words[node], row.add(words[node], masks[node]));
      }
    }
    return read;
  }

  private int node(int word, long mask, int tail) {
    int place = place(word, mask, tail);
    if (table[place] != 0) {
      return table[place] - 1;
    }
    words[size] = word;
    masks[size] = mask;
    tails[size] = tail;
    table[place] = ++size;
    if (size == words.length) {
      grow();
    }
    return size - 1;
  }

  /** Where the node is, or else the free place where it belongs. */
  private int place(int word, long mask, int tail) {
    long hash = ((mask ^ (mask >>> 31)) * Automaton.SPREAD + 31L * tail + word) * Automaton.SPREAD;
    int last = table.length - 1;
    for (int place = (int) (hash >>> 40) & last; ; place = (place + 1) & last) {
      int node = table[place] - 1;
      if (node < 0 || (masks[node] == mask && tails[node] == tail && words[node] == word)) {
        return place;
      }
    }
  }

  private void grow() {
    words = Arrays.copyOf(words, 2 * size);
    masks = Arrays.copyOf(masks, 2 * size);
    tails = Arrays.copyOf(tails, 2 * size);
    readInRound = Arrays.copyOf(readInRound, 2 * size);
    table = new int[4 * size];
    for (int node = 0; node < size; node++) {
      table[place(words[node], masks[node], tails[node])] = node + 1;
    }
  }
}
