package dev.cyk.chart;

import dev.cyk.grammar.StrongComponents;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.IntList;

/** Finds right recursion, where finishing the innermost symbol would finish all around it. */
final class TailCalls {
  private final StrongComponents components;

  TailCalls(BinaryGrammar grammar) {
    int[][] endsWith = new int[grammar.symbolCount()][];
    IntList last = new IntList();
    for (int symbol = 0; symbol < endsWith.length; symbol++) {
      last.clear();
      for (Production production : grammar.byHead().get(symbol)) {
        if (production.isBinary()) {
          last.add(production.right());
        }
        if (production.isBinary()
            ? grammar.nullable().contains(production.right())
            : !production.isEmpty()) {
          last.add(production.left());
        }
      }
      endsWith[symbol] = last.toArray();
    }
    components = new StrongComponents(endsWith);
  }

  /** Whether the binary production's second symbol can end with its head. */
  boolean isRecursive(Production production) {
    return components.of(production.head()) == components.of(production.right());
  }
}
