package dev.cyk.chart;

import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;

/** The textbook triple loop over a binary grammar, for inputs too long for {@link Oracle}. */
final class TripleLoop {
  private final boolean[][][] cells;

  TripleLoop(BinaryGrammar grammar, String input) {
    int size = input.length();
    cells = new boolean[size + 1][size + 1][grammar.symbolCount()];
    for (int length = 0; length <= size; length++) {
      for (int from = 0; from + length <= size; from++) {
        for (int symbol = 0; length == 1 && symbol < grammar.symbolCount(); symbol++) {
          cells[from][from + 1][symbol] = grammar.terminals(symbol).contains(input.charAt(from));
        }
        close(grammar, from, from + length);
      }
    }
  }

  boolean derives(int symbol, int from, int to) {
    return cells[from][to][symbol];
  }

  private void close(BinaryGrammar grammar, int from, int to) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Production production : grammar.productions()) {
        if (!derives(production.head(), from, to) && applies(production, from, to)) {
          cells[from][to][production.head()] = true;
          changed = true;
        }
      }
    }
  }

  private boolean applies(Production production, int from, int to) {
    if (!production.isBinary()) {
      return production.isEmpty() ? from == to : derives(production.left(), from, to);
    }
    for (int split = from; split <= to; split++) {
      if (derives(production.left(), from, split) && derives(production.right(), split, to)) {
        return true;
      }
    }
    return false;
  }
}
