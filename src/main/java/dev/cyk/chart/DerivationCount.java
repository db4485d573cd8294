package dev.cyk.chart;

import dev.cyk.text.Budget;
import dev.cyk.text.IntList;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;

/** Counts the derivations in a forest, without listing them. */
public final class DerivationCount {
  private DerivationCount() {}

  /** The number of derivations of the whole input, or nothing if there are infinitely many. */
  public static Optional<BigInteger> of(Forest forest, Budget budget) {
    if (forest.root() == Forest.NONE) {
      return Optional.of(BigInteger.ZERO);
    }
    BigInteger[] counts = new BigInteger[forest.nodeCount()];
    BitSet entered = new BitSet();
    IntList pending = new IntList();
    long bytes = 0;
    pending.add(forest.root());
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (node < 0) {
        counts[~node] = sum(forest, ~node, counts, budget);
        bytes += counts[~node].bitLength() / 8;
        budget.hold(bytes);
      } else if (!entered.get(node)) {
        entered.set(node);
        pending.add(~node);
        for (int link = forest.firstLink(node); link != Forest.NONE; link = forest.nextLink(link)) {
          addUnlessNone(forest.left(link), pending);
          addUnlessNone(forest.right(link), pending);
        }
      } else if (counts[node] == null) {
        // The node derives itself, so any derivation through it can be made longer.
        return Optional.empty();
      }
    }
    return Optional.of(counts[forest.root()]);
  }

  private static void addUnlessNone(int node, IntList pending) {
    if (node != Forest.NONE) {
      pending.add(node);
    }
  }

  private static BigInteger sum(Forest forest, int node, BigInteger[] counts, Budget budget) {
    BigInteger sum = forest.firstLink(node) == Forest.NONE ? BigInteger.ONE : BigInteger.ZERO;
    for (int link = forest.firstLink(node); link != Forest.NONE; link = forest.nextLink(link)) {
      BigInteger left = count(forest.left(link), counts);
      BigInteger right = count(forest.right(link), counts);
      budget.spend((1L + left.bitLength() / 64) * (1L + right.bitLength() / 64));
      sum = sum.add(left.multiply(right));
    }
    return sum;
  }

  private static BigInteger count(int node, BigInteger[] counts) {
    return node == Forest.NONE ? BigInteger.ONE : counts[node];
  }
}
