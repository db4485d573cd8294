package dev.cyk.tree;

import dev.cyk.chart.Forest;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.grammar.StandIn;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import dev.cyk.text.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a forest that its root reaches by some of its links, with a node of its own for each
 * place of an empty one. Nodes are numbered breadth first from the root, which is 0, and a node's
 * links are numbered one after the other.
 */
final class PlacedForest {
  static final int NONE = Forest.NONE;

  private final Forest forest;

  /** The forest's node, the first token and the link that first led here, for each node. */
  private final IntList nodes = new IntList();

  /** The forest's link, the node that has it, and its left and right node, for each link. */
  private final IntList links = new IntList();

  private final IntList firstLinks = new IntList();
  private final int[] numbers;
  private final Map<Long, Integer> emptyNumbers = new HashMap<>();

  /** With weights, only the links of the most probable derivations are taken. */
  PlacedForest(Forest forest, @Nullable Weights weights, Budget budget) {
    this.forest = forest;
    numbers = new int[forest.nodeCount()];
    Arrays.fill(numbers, NONE);
    number(forest.root(), 0, NONE);
    for (int node = 0; node < nodeCount(); node++) {
      firstLinks.add(linkCount());
      int from = from(node);
      for (int link = forest.firstLink(nodes.get(3 * node));
          link != NONE;
          link = forest.nextLink(link)) {
        if (weights == null || weights.isBest(nodes.get(3 * node), link)) {
          int own = linkCount();
          int left = forest.left(link);
          links.add(link);
          links.add(node);
          links.add(number(left, from, own));
          links.add(
              left == NONE ? NONE : number(forest.right(link), from + forest.length(left), own));
          budget.spend(1);
        }
      }
      budget.hold(4L * (nodes.size() + links.size()) + 64L * emptyNumbers.size());
    }
    firstLinks.add(linkCount());
  }

  private int number(int node, int from, int link) {
    if (node == NONE) {
      return NONE;
    }
    int next = nodeCount();
    int known;
    if (forest.length(node) == 0) {
      known = emptyNumbers.computeIfAbsent((long) from * numbers.length + node, absent -> next);
    } else {
      known = numbers[node] == NONE ? next : numbers[node];
      numbers[node] = known;
    }
    if (known == next) {
      nodes.add(node);
      nodes.add(from);
      nodes.add(link);
    }
    return known;
  }

  int nodeCount() {
    return nodes.size() / 3;
  }

  int linkCount() {
    return links.size() / 4;
  }

  int from(int node) {
    return nodes.get(3 * node + 1);
  }

  int to(int node) {
    return from(node) + forest.length(nodes.get(3 * node));
  }

  /** The last link of a shortest way from the root; NONE for the root. */
  int linkTo(int node) {
    return nodes.get(3 * node + 2);
  }

  /** A node's links go from here up to the first of the next node. */
  int firstLink(int node) {
    return firstLinks.get(node);
  }

  int head(int link) {
    return links.get(4 * link + 1);
  }

  int left(int link) {
    return links.get(4 * link + 2);
  }

  int right(int link) {
    return links.get(4 * link + 3);
  }

  boolean isTerminal(int node) {
    return forest.grammar().isTerminal(symbol(node));
  }

  /** The rule that users see in this node; null for a terminal or a helper. */
  @Nullable String name(int node) {
    BinaryGrammar grammar = forest.grammar();
    int symbol = symbol(node);
    return grammar.owner(symbol) == symbol ? shownName(grammar.rule(symbol)) : null;
  }

  static @Nullable String shownName(Rule rule) {
    StandIn standIn = rule.standIn();
    if (standIn != null && standIn.role() == StandIn.Role.ALTERNATIVE) {
      return standIn.rule();
    }
    return rule.kind() == Rule.Kind.HELPER ? null : rule.name();
  }

  /** The alternative that a link of a named node takes. */
  Expr alternative(int link) {
    StandIn standIn = forest.grammar().rule(symbol(head(link))).standIn();
    return standIn != null ? standIn.part() : forest.production(links.get(4 * link)).origin();
  }

  private int symbol(int node) {
    return forest.symbol(nodes.get(3 * node));
  }
}
