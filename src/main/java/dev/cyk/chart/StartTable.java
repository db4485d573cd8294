package dev.cyk.chart;

import java.util.Arrays;

/**
 * For a few keys out of many, a set of columns each. A set is a row of 64-bit words with the list
 * of those that are not zero, so clearing and copying cost what the set holds, not what it could.
 */
final class StartTable {
  /** Believed only where {@code keys} agrees, so it never needs clearing. */
  private int[] rowOfKey = new int[64];

  private int[] keys = new int[4];
  private Row[] rows = {new Row(), new Row(), new Row(), new Row()};
  private int size;
  private long bytes;

  /** One set of columns. */
  final class Row {
    long[] masks = new long[1];
    int[] words = new int[1];
    int wordCount;

    /** So many of the first words are known to lack nothing; see {@link #hasAllBelow}. */
    private int settled;

    /** The words, with room for this one and all below it. */
    long[] masksUpTo(int word) {
      if (word >= masks.length) {
        int length = word + word / 2 + 1;
        bytes += 12L * (length - masks.length);
        masks = Arrays.copyOf(masks, length);
        words = Arrays.copyOf(words, masks.length);
      }
      return masks;
    }

    /**
     * Whether it has all of a set's columns below one. The set must be the same until a clearing.
     */
    boolean hasAllBelow(int column, long[] set) {
      int word = column >>> 6;
      long[] own = masksUpTo(word);
      while (settled < word && (settled >= set.length || (set[settled] & ~own[settled]) == 0)) {
        settled++;
      }
      return settled >= word
          && (word >= set.length || (set[word] & ~own[word] & ((1L << column) - 1)) == 0);
    }

    /** Adds the columns of one word, and returns those that are new. */
    long add(int word, long mask) {
      long old = masksUpTo(word)[word];
      long fresh = mask & ~old;
      if (fresh != 0) {
        masks[word] = old | mask;
        if (old == 0) {
          words[wordCount++] = word;
        }
      }
      return fresh;
    }
  }

  /** An empty table for when this one is done with. In a large grammar its index is large too. */
  StartTable successor() {
    StartTable next = new StartTable();
    next.rowOfKey = rowOfKey;
    return next;
  }

  /** The highest column in one word of a set. */
  static int last(int word, long mask) {
    return (word << 6) + 63 - Long.numberOfLeadingZeros(mask);
  }

  int size() {
    return size;
  }

  /** The memory of all the rows that it has had. */
  long bytes() {
    return bytes;
  }

  int key(int index) {
    return keys[index];
  }

  int[] keys() {
    return Arrays.copyOf(keys, size);
  }

  Row rowAt(int index) {
    return rows[index];
  }

  boolean has(int key) {
    return key < rowOfKey.length && rowOfKey[key] < size && keys[rowOfKey[key]] == key;
  }

  boolean hasExactly(int[] distinctKeys) {
    for (int key : distinctKeys) {
      if (!has(key)) {
        return false;
      }
    }
    return distinctKeys.length == size;
  }

  /** The key's row, which is empty if the key is new. */
  Row row(int key) {
    if (!has(key)) {
      if (key >= rowOfKey.length || size == keys.length) {
        grow(key);
      }
      rowOfKey[key] = size;
      keys[size++] = key;
    }
    return rows[rowOfKey[key]];
  }

  private void grow(int key) {
    if (key >= rowOfKey.length) {
      rowOfKey = Arrays.copyOf(rowOfKey, 2 * key);
    }
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
      for (int i = size; i < rows.length; i++) {
        rows[i] = new Row();
      }
    }
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      Row row = rows[i];
      row.settled = 0;
      while (row.wordCount > 0) {
        row.masks[row.words[--row.wordCount]] = 0;
      }
    }
    size = 0;
  }
}
