package dev.cyk.chart;

import java.util.Arrays;

/** A list of symbols, each with the columns of one 64-bit word that it starts at. */
final class SymbolStarts {
  int[] symbols = new int[16];
  int[] words = new int[16];
  long[] masks = new long[16];
  int size;

  /** Whether it is one symbol from one column. */
  boolean isSingle() {
    return size == 1 && Long.bitCount(masks[0]) == 1;
  }

  /** Replaces the first entry by one symbol from one column. */
  void set(int symbol, int column) {
    symbols[0] = symbol;
    words[0] = column >>> 6;
    masks[0] = 1L << column;
  }

  /** The highest of all its columns. */
  int highest() {
    int highest = 0;
    for (int i = 0; i < size; i++) {
      highest = Math.max(highest, StartTable.last(words[i], masks[i]));
    }
    return highest;
  }

  boolean isLike(SymbolStarts other) {
    boolean same = size == other.size;
    for (int i = 0; same && i < size; i++) {
      same =
          symbols[i] == other.symbols[i]
              && words[i] == other.words[i]
              && masks[i] == other.masks[i];
    }
    return same;
  }

  SymbolStarts copy() {
    SymbolStarts copy = new SymbolStarts();
    for (int i = 0; i < size; i++) {
      copy.add(symbols[i], words[i], masks[i]);
    }
    return copy;
  }

  void add(int symbol, int word, long mask) {
    if (size == symbols.length) {
      symbols = Arrays.copyOf(symbols, 2 * size);
      words = Arrays.copyOf(words, 2 * size);
      masks = Arrays.copyOf(masks, 2 * size);
    }
    symbols[size] = symbol;
    words[size] = word;
    masks[size++] = mask;
  }
}
