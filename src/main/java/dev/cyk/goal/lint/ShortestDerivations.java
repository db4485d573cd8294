package dev.cyk.goal.lint;

import dev.cyk.grammar.IntSet;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The shortest string of each productive symbol, by Knuth's extension of Dijkstra's algorithm. */
final class ShortestDerivations {
  private record Offer(BigInteger length, Production production) {}

  private final BinaryGrammar binary;
  private final BigInteger[] lengths;
  private final Production[] best;
  private final BitSet settled = new BitSet();
  private final PriorityQueue<Offer> offers =
      new PriorityQueue<>(
          Comparator.comparing(Offer::length).thenComparingInt(offer -> offer.production().id()));

  ShortestDerivations(BinaryGrammar binary) {
    this.binary = binary;
    lengths = new BigInteger[binary.symbolCount()];
    best = new Production[binary.symbolCount()];
    binary.productions().forEach(this::offer);
    for (int terminal : binary.terminalSymbols()) {
      settle(terminal, BigInteger.ONE);
    }
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      int head = offer.production().head();
      if (!settled.get(head)) {
        best[head] = offer.production();
        settle(head, offer.length());
      }
    }
  }

  BigInteger length(int symbol) {
    return symbol == Production.NONE ? BigInteger.ZERO : lengths[symbol];
  }

  /** The first terminals of a symbol's shortest string. */
  List<IntSet> beginning(int start, int most) {
    List<IntSet> terminals = new ArrayList<>();
    IntList pending = new IntList();
    pending.add(start);
    while (!pending.isEmpty() && terminals.size() < most) {
      int symbol = pending.pop();
      if (length(symbol).signum() == 0) {
        continue;
      }
      if (binary.isTerminal(symbol)) {
        terminals.add(binary.terminals(symbol));
      } else {
        pending.add(best[symbol].right());
        pending.add(best[symbol].left());
      }
    }
    return terminals;
  }

  private void settle(int symbol, BigInteger length) {
    lengths[symbol] = length;
    settled.set(symbol);
    Arrays.stream(binary.byLeft().get(symbol)).forEach(this::offer);
    Arrays.stream(binary.byRight().get(symbol)).forEach(this::offer);
  }

  private void offer(Production production) {
    if (!settled.get(production.head()) && production.usesOnly(settled)) {
      offers.add(new Offer(length(production.left()).add(length(production.right())), production));
    }
  }
}
