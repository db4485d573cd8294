package dev.cyk.tree;

import dev.cyk.chart.Forest;
import java.util.Arrays;

/**
 * Sums the infinitely many derivations of nodes that derive each other. The sums are the least
 * solution of x = f(x), which Newton's method nears from below (Etessami and Yannakakis, 2009).
 * Over some text f is linear, and one step is exact; over none it can be quadratic.
 */
final class CycleSums {
  private static final int MOST_STEPS = 200;
  private static final double SOLVED = 1e-15;

  /**
   * A cycle that keeps more than all but this much of its weight cannot be told from an endless
   * one.
   */
  private static final double LEAST_LOSS = 1e-7;

  private final Weights weights;
  private final Forest forest;
  private final int[] nodes;
  private final double[] sums;

  /** Takes the logarithms of the sums, which are final outside these nodes, and too low inside. */
  CycleSums(Weights weights, int[] cycle, double[] sums) {
    this.weights = weights;
    this.sums = sums;
    forest = weights.forest;
    nodes = Arrays.stream(cycle).filter(node -> sums[node] > Double.NEGATIVE_INFINITY).toArray();
  }

  /** Raises the sums to their values, and says whether they have any. */
  boolean solve() {
    int size = nodes.length;
    weights.budget.hold(8L * size * size);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[][] rows = new double[size][];
      double worst = 0;
      for (int row = 0; row < size; row++) {
        rows[row] = equation(row);
        worst = Math.max(worst, rows[row][size] / (1 + Math.abs(sums[nodes[row]])));
      }
      if (worst < SOLVED) {
        return true;
      } else if (!eliminate(rows, step == 0 ? LEAST_LOSS : 0)) {
        return false;
      }
      for (int row = 0; row < size; row++) {
        sums[nodes[row]] += Math.log1p(Math.max(0, rows[row][size] / rows[row][row]));
      }
    }
    return false;
  }

  /** A row of (I - f′) d = f(x) - x, with each node's d as a share of its x. */
  private double[] equation(int row) {
    double[] equation = new double[nodes.length + 1];
    equation[row] = 1;
    equation[nodes.length] = -1;
    for (int link = forest.firstLink(nodes[row]);
        link != Forest.NONE;
        link = forest.nextLink(link)) {
      double share = Math.exp(weights.of(link, sums) - sums[nodes[row]]);
      equation[nodes.length] += share;
      for (int child : new int[] {forest.left(link), forest.right(link)}) {
        int column = Arrays.binarySearch(nodes, child);
        if (column >= 0) {
          equation[column] -= share;
        }
      }
    }
    return equation;
  }

  /** Gauss-Jordan. Every pivot is positive exactly if the cycles lose weight. */
  private boolean eliminate(double[][] rows, double leastPivot) {
    for (int pivot = 0; pivot < rows.length; pivot++) {
      if (rows[pivot][pivot] <= leastPivot) {
        return false;
      }
      for (int row = 0; row < rows.length; row++) {
        double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
        weights.budget.spend(factor == 0 ? 1 : rows.length);
        for (int column = pivot; factor != 0 && column <= rows.length; column++) {
          rows[row][column] -= factor * rows[pivot][column];
        }
      }
    }
    return true;
  }
}
