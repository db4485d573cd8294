package dev.cyk.chart;

import java.util.Arrays;

/** A list of symbols, each with the columns of one 64-bit word that it starts at. */
final class Findings {
  int[] symbols = new int[16];
  int[] words = new int[16];
  long[] masks = new long[16];
  int size;

  Findings copy() {
    Findings copy = new Findings();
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
