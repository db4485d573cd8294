package dev.cyk.tree;

import dev.cyk.chart.Derivation;
import dev.cyk.chart.Forest;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The smallest stretch of an input that derives in two ways.
 *
 * @param rule the rule in which the two ways part
 * @param from the index of the stretch's first token
 * @param to the index after its last
 * @param ruleFrom like {@code ruleTo}, of all that the rule derives there, which may be more
 */
public record Ambiguity(
    Rule rule, int from, int to, int ruleFrom, int ruleTo, Reading first, Reading second) {
  /**
   * One of the ways.
   *
   * @param origin the part of the rule that it takes there
   * @param split the index of the token where that part's last symbol begins
   * @param tree from the rule down
   */
  public record Reading(Expr origin, int split, Derivation tree) {}

  /** How a walk from the root first came to a node. */
  private record Visit(int node, int from, int link, @Nullable Visit parent) {}

  /** The ambiguity of an accepted input, if it has one. Each tree has at most so many nodes. */
  public static Optional<Ambiguity> find(Forest forest, int treeNodes) {
    Visit smallest = null;
    BitSet seen = new BitSet();
    Deque<Visit> pending = new ArrayDeque<>();
    pending.add(new Visit(forest.root(), 0, Forest.NONE, null));
    while (!pending.isEmpty()) {
      Visit visit = pending.poll();
      int node = visit.node();
      int first = forest.firstLink(node);
      if (first != Forest.NONE
          && forest.nextLink(first) != Forest.NONE
          && (smallest == null || forest.length(node) < forest.length(smallest.node()))) {
        smallest = visit;
      }
      for (int link = first; link != Forest.NONE; link = forest.nextLink(link)) {
        int from = visit.from();
        for (int child : new int[] {forest.left(link), forest.right(link)}) {
          if (child != Forest.NONE) {
            if (!seen.get(child)) {
              seen.set(child);
              pending.add(new Visit(child, from, link, visit));
            }
            from += forest.length(child);
          }
        }
      }
    }
    return smallest == null ? Optional.empty() : Optional.of(at(smallest, forest, treeNodes));
  }

  private static Ambiguity at(Visit fork, Forest forest, int treeNodes) {
    Map<Integer, Integer> path = new HashMap<>();
    Visit top = fork;
    while (!forest.grammar().isNamed(forest.symbol(top.node()))) {
      Visit parent = Objects.requireNonNull(top.parent());
      path.put(parent.node(), top.link());
      top = parent;
    }
    List<Reading> readings = new ArrayList<>();
    for (int link = forest.firstLink(fork.node());
        readings.size() < 2;
        link = forest.nextLink(link)) {
      path.put(fork.node(), link);
      int split =
          fork.from() + (forest.right(link) == Forest.NONE ? 0 : forest.length(forest.left(link)));
      readings.add(
          new Reading(
              forest.production(link).origin(),
              split,
              Derivation.of(forest, top.node(), top.from(), path, treeNodes)));
    }
    readings.sort(
        Comparator.<Reading>comparingInt(reading -> reading.origin().span().start())
            .thenComparingInt(Reading::split));
    return new Ambiguity(
        forest.grammar().rule(forest.symbol(top.node())),
        fork.from(),
        fork.from() + forest.length(fork.node()),
        top.from(),
        top.from() + forest.length(top.node()),
        readings.get(0),
        readings.get(1));
  }
}
