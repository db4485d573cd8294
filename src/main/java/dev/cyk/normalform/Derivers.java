package dev.cyk.normalform;

import dev.cyk.text.IntList;
import java.util.BitSet;
import java.util.List;

/** The symbols that derive some string made only of given terminal symbols. Linear to find. */
public final class Derivers {
  private final BitSet symbols;
  private final int[] witnesses;

  Derivers(
      BitSet given,
      List<Production> all,
      ProductionIndex byLeft,
      ProductionIndex byRight,
      int symbolCount) {
    symbols = (BitSet) given.clone();
    witnesses = new int[symbolCount];
    IntList found = new IntList();
    for (int symbol = given.nextSetBit(0); symbol >= 0; symbol = given.nextSetBit(symbol + 1)) {
      found.add(symbol);
    }
    for (Production production : all) {
      if (production.isEmpty()) {
        offer(production, found);
      }
    }
    for (int next = 0; next < found.size(); next++) {
      for (Production production : byLeft.get(found.get(next))) {
        offer(production, found);
      }
      for (Production production : byRight.get(found.get(next))) {
        offer(production, found);
      }
    }
  }

  private void offer(Production production, IntList found) {
    if (!symbols.get(production.head()) && production.usesOnly(symbols)) {
      symbols.set(production.head());
      witnesses[production.head()] = production.id();
      found.add(production.head());
    }
  }

  public boolean contains(int symbol) {
    return symbols.get(symbol);
  }

  /** Whether the production's whole right side is among these symbols. */
  public boolean covers(Production production) {
    return production.usesOnly(symbols);
  }

  /** The id of a production that shows a member to be one. Following witnesses always ends. */
  public int witness(int symbol) {
    return witnesses[symbol];
  }
}
