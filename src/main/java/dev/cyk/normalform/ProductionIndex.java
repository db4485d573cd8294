package dev.cyk.normalform;

import java.util.Arrays;
import java.util.List;

/** Productions grouped by one of their symbols. */
public final class ProductionIndex {
  private static final Production[] NO_PRODUCTIONS = {};

  /** The symbol to group by. */
  public enum Key {
    HEAD,
    LEFT,
    RIGHT
  }

  private final Production[][] groups;

  ProductionIndex(List<Production> productions, int symbolCount, Key key) {
    int[] counts = new int[symbolCount];
    for (Production production : productions) {
      int symbol = symbol(production, key);
      if (symbol != Production.NONE) {
        counts[symbol]++;
      }
    }
    groups = new Production[symbolCount][];
    Arrays.fill(groups, NO_PRODUCTIONS);
    for (Production production : productions) {
      int symbol = symbol(production, key);
      if (symbol != Production.NONE) {
        if (groups[symbol].length == 0) {
          groups[symbol] = new Production[counts[symbol]];
        }
        groups[symbol][groups[symbol].length - counts[symbol]--] = production;
      }
    }
  }

  /** The productions of one symbol, in the grammar's order. Callers must not change the array. */
  public Production[] get(int symbol) {
    return groups[symbol];
  }

  private static int symbol(Production production, Key key) {
    return key == Key.HEAD
        ? production.head()
        : key == Key.LEFT ? production.left() : production.right();
  }
}
