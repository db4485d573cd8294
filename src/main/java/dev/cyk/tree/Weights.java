package dev.cyk.tree;

import dev.cyk.chart.Forest;
import dev.cyk.grammar.Rule;
import dev.cyk.grammar.StrongComponents;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;

/**
 * The probabilities of a forest's derivations: that of the best (Viterbi) and that of all (inside).
 * A derivation's is the product of its alternatives' weights, where a missing one counts as 1. All
 * are kept as natural logarithms, so that no input is too long.
 */
public final class Weights {
  /** What rounding can make of two equal products, relative to their logarithm. */
  private static final double TIE = 1e-12;

  private static final int BYTES_PER_NODE = 120;

  final Forest forest;
  final Budget budget;
  private final double[] ofProduction;
  private final BitSet used;
  private final StrongComponents components;
  private final double[] best;

  /** Throws a {@link DiagnosticException} if no derivation is the most probable. */
  public Weights(Forest forest, Budget budget) {
    this.forest = forest;
    this.budget = budget;
    budget.hold((long) BYTES_PER_NODE * forest.nodeCount());
    ofProduction = logarithms(forest.grammar());
    used = forest.used();
    components = new StrongComponents(successors());
    best = new double[forest.nodeCount()];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    for (int component = 0; component < components.count(); component++) {
      int[] nodes = components.members(component);
      // Unless a cycle gains weight, a best derivation has no node twice on a path.
      int rounds = 0;
      while (used.get(nodes[0])
          && raise(nodes, best, Math::max)
          && components.isOnCycle(nodes[0])) {
        if (++rounds > nodes.length) {
          throw onCycle(nodes, "no derivation is the most probable", "multiply to more than 1");
        }
      }
    }
  }

  public Probability ofBest() {
    return new Probability(best[forest.root()]);
  }

  /** Throws a {@link DiagnosticException} if cycles make the sum infinite. */
  public Probability ofAll() {
    double[] sums = new double[forest.nodeCount()];
    Arrays.fill(sums, Double.NEGATIVE_INFINITY);
    for (int component = 0; component < components.count(); component++) {
      int[] nodes = components.members(component);
      if (used.get(nodes[0]) && !components.isOnCycle(nodes[0])) {
        raise(nodes, sums, Weights::plus);
      } else if (used.get(nodes[0])) {
        // As many rounds give each node a share of its sum that is not too small to scale by.
        for (int round = 0; round < nodes.length; round++) {
          raise(nodes, sums, Weights::plus);
        }
        if (!new CycleSums(this, nodes, sums).solve()) {
          throw onCycle(
              nodes, "the probabilities of the derivations have no sum", "add up to 1 or more");
        }
      }
    }
    return new Probability(sums[forest.root()]);
  }

  /** Whether a link is in a best derivation of its node. If all have probability 0, all tie. */
  boolean isBest(int node, int link) {
    return best[forest.root()] == Double.NEGATIVE_INFINITY || !exceeds(best[node], of(link, best));
  }

  static boolean exceeds(double logarithm, double other) {
    return logarithm - other > TIE * (1 + Math.abs(logarithm));
  }

  /** The weight of a link's derivations, given those of the nodes. */
  double of(int link, double[] ofNode) {
    int left = forest.left(link);
    int right = forest.right(link);
    return ofProduction[forest.production(link).id()]
        + (left == Forest.NONE ? 0 : ofNode[left])
        + (right == Forest.NONE ? 0 : ofNode[right]);
  }

  /** Works each node out from its links, and says whether any has grown. */
  private boolean raise(int[] nodes, double[] ofNode, DoubleBinaryOperator combine) {
    boolean grown = false;
    for (int node : nodes) {
      int first = forest.firstLink(node);
      double value = first == Forest.NONE ? 0 : Double.NEGATIVE_INFINITY;
      for (int link = first; link != Forest.NONE; link = forest.nextLink(link)) {
        budget.spend(1);
        value = combine.applyAsDouble(value, of(link, ofNode));
      }
      grown |= exceeds(value, ofNode[node]);
      ofNode[node] = value;
    }
    return grown;
  }

  private static double plus(double a, double b) {
    double larger = Math.max(a, b);
    return larger == Double.NEGATIVE_INFINITY
        ? larger
        : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
  }

  private DiagnosticException onCycle(int[] nodes, String problem, String excess) {
    Rule rule = forest.grammar().rule(forest.symbol(nodes[0]));
    return new DiagnosticException(
        rule.span(),
        problem + ": " + rule.name() + " derives itself here, by weights that " + excess,
        "make the weights of each rule add up to 1; cyk:lint lists those that do not");
  }

  private static double[] logarithms(BinaryGrammar grammar) {
    double[] logarithms = new double[grammar.productions().size()];
    for (Production production : grammar.productions()) {
      int head = production.head();
      // A token rule that the grammar was given may have the place of the alternative that uses it.
      if (grammar.isNamed(head) && grammar.rule(head).kind() == Rule.Kind.PLAIN) {
        Double weight = grammar.source().weight(production.origin());
        logarithms[production.id()] = weight == null ? 0 : Math.log(weight);
      }
    }
    return logarithms;
  }

  private int[][] successors() {
    int[][] successors = new int[forest.nodeCount()][];
    IntList children = new IntList();
    for (int node = 0; node < successors.length; node++) {
      children.clear();
      for (int link = used.get(node) ? forest.firstLink(node) : Forest.NONE;
          link != Forest.NONE;
          link = forest.nextLink(link)) {
        for (int child : new int[] {forest.left(link), forest.right(link)}) {
          if (child != Forest.NONE) {
            children.add(child);
          }
        }
      }
      successors[node] = children.toArray();
    }
    return successors;
  }
}
