package dev.cyk.chart;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.grammar.StandIn;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One derivation tree in the author's rules, as its nodes in the order of a leftmost derivation. It
 * is flat, since a tree can be as deep as its input is long.
 *
 * @param complete false if the tree has more nodes than were asked for
 */
public record Derivation(List<Derivation.Node> nodes, boolean complete) {
  /**
   * A rule or a terminal over the tokens from one index up to another.
   *
   * @param rule null for a terminal
   * @param origin the alternative that the rule took; null for a terminal
   */
  public record Node(int depth, @Nullable Rule rule, @Nullable Expr origin, int from, int to) {}

  /** The first derivation of the forest's root, with at most so many nodes. */
  public static Derivation of(Forest forest, int most) {
    return of(forest, forest.root(), 0, Map.of(), most);
  }

  /**
   * A derivation of any node.
   *
   * @param from the index of the token where the node starts, which an empty node does not know
   * @param detours for some nodes, the link to take instead of the first, when first met
   */
  public static Derivation of(
      Forest forest, int top, int from, Map<Integer, Integer> detours, int most) {
    BinaryGrammar grammar = forest.grammar();
    Map<Integer, Integer> untaken = new HashMap<>(detours);
    List<Node> nodes = new ArrayList<>();
    IntList pending = new IntList();
    pending.add(top);
    pending.add(0);
    int position = from;
    // Nested counts over something empty make trees of helpers too large to walk.
    for (long visits = 64L * most;
        visits > 0 && nodes.size() < most && !pending.isEmpty();
        visits--) {
      int depth = pending.pop();
      int node = pending.pop();
      int symbol = forest.symbol(node);
      int to = position + forest.length(node);
      if (grammar.isTerminal(symbol)) {
        if (to > position) {
          nodes.add(new Node(depth, null, null, position, to));
        }
        position = to;
        continue;
      }
      Integer detour = untaken.remove(node);
      int link = detour != null ? detour : forest.firstLink(node);
      if (grammar.isNamed(symbol)) {
        nodes.add(
            new Node(
                depth++, grammar.rule(symbol), forest.production(link).origin(), position, to));
      } else if (grammar.owner(symbol) == symbol) {
        StandIn standIn = grammar.rule(symbol).standIn();
        if (standIn != null && standIn.role() == StandIn.Role.ALTERNATIVE) {
          Rule original = Objects.requireNonNull(grammar.source().rule(standIn.rule()));
          nodes.add(new Node(depth++, original, standIn.part(), position, to));
        }
      }
      for (int child : new int[] {forest.right(link), forest.left(link)}) {
        if (child != Forest.NONE) {
          pending.add(child);
          pending.add(depth);
        }
      }
    }
    return new Derivation(List.copyOf(nodes), pending.isEmpty());
  }
}
