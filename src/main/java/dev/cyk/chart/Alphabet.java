package dev.cyk.chart;

import dev.cyk.grammar.IntSet;
import dev.cyk.normalform.BinaryGrammar;
import java.util.Arrays;
import java.util.BitSet;

/** Splits the terminals into the ranges that a grammar can tell apart, and numbers them. */
final class Alphabet {
  private static final int TABULATED = 2048;

  /** The first terminal of each class, from 0 upwards. */
  private final int[] firsts;

  private final int[] classes;

  Alphabet(BinaryGrammar grammar) {
    BitSet cuts = new BitSet();
    cuts.set(0);
    for (int symbol : grammar.terminalSymbols()) {
      IntSet terminals = grammar.terminals(symbol);
      for (int range = 0; range < terminals.rangeCount(); range++) {
        cuts.set(terminals.first(range));
        cuts.set(terminals.last(range) + 1);
      }
    }
    firsts = new int[cuts.cardinality()];
    for (int i = 1; i < firsts.length; i++) {
      firsts[i] = cuts.nextSetBit(firsts[i - 1] + 1);
    }
    classes = new int[Math.min(TABULATED, cuts.length())];
    for (int terminal = 1; terminal < classes.length; terminal++) {
      classes[terminal] = classes[terminal - 1] + (cuts.get(terminal) ? 1 : 0);
    }
  }

  int size() {
    return firsts.length;
  }

  int classOf(int terminal) {
    if (terminal < classes.length) {
      return classes[terminal];
    }
    int found = Arrays.binarySearch(firsts, terminal);
    return found >= 0 ? found : -found - 2;
  }

  int first(int terminalClass) {
    return firsts[terminalClass];
  }
}
