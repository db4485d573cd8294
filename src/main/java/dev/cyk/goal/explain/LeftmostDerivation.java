package dev.cyk.goal.explain;

import dev.cyk.chart.Derivation;
import dev.cyk.evidence.Alternatives;
import dev.cyk.evidence.Alternatives.Alternative;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/** The sentential forms from the start rule to the input, rewriting the leftmost rule each time. */
record LeftmostDerivation(String start, List<Step> steps) {
  /** A form keeps so many symbols in each of its pieces, so that size stays linear. */
  private static final int MOST_SYMBOLS = 40;

  private static final int LONGEST_TERMINAL = 20;

  /**
   * The form after one step, in three pieces with spaces between their symbols.
   *
   * @param fresh what the step put in the place of the rule
   */
  record Step(String before, String fresh, String after, Alternative alternative) {}

  /** The steps of a complete derivation. */
  static LeftmostDerivation of(Derivation derivation, Tokens tokens, Grammar grammar) {
    List<Derivation.Node> nodes = derivation.nodes();
    List<List<String>> children = children(nodes, tokens, grammar);
    Alternatives alternatives = new Alternatives(grammar);
    String start = symbol(nodes.get(0), tokens, grammar);
    List<String> done = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < nodes.size(); index++) {
      Rule rule = nodes.get(index).rule();
      Expr origin = nodes.get(index).origin();
      String leftmost = pending.pop();
      if (rule == null || origin == null) {
        done.add(leftmost);
        continue;
      }
      List<String> fresh = children.get(index);
      steps.add(new Step(last(done), first(fresh), first(pending), alternatives.of(rule, origin)));
      for (int child = fresh.size() - 1; child >= 0; child--) {
        pending.push(fresh.get(child));
      }
    }
    return new LeftmostDerivation(start, steps);
  }

  private static List<List<String>> children(
      List<Derivation.Node> nodes, Tokens tokens, Grammar grammar) {
    List<List<String>> children = new ArrayList<>();
    int[] latestAtDepth = new int[nodes.size()];
    for (Derivation.Node node : nodes) {
      if (node.depth() > 0) {
        children.get(latestAtDepth[node.depth() - 1]).add(symbol(node, tokens, grammar));
      }
      latestAtDepth[node.depth()] = children.size();
      children.add(new ArrayList<>());
    }
    return children;
  }

  /** A terminal is quoted only where it could be misread. */
  private static String symbol(Derivation.Node node, Tokens tokens, Grammar grammar) {
    Rule rule = node.rule();
    if (rule != null) {
      return rule.name().contains(" ") ? "<" + rule.name() + ">" : rule.name();
    }
    String text = Visible.shortened(tokens.text(node.from(), node.to()), LONGEST_TERMINAL);
    boolean clear =
        !text.isEmpty()
            && !text.contains(" ")
            && Visible.text(text).equals(text)
            && grammar.indexOf(text) < 0;
    return clear ? text : Visible.quoted(text);
  }

  private static String first(Collection<String> symbols) {
    return String.join(" ", symbols.stream().limit(MOST_SYMBOLS).toList())
        + (symbols.size() > MOST_SYMBOLS ? " ..." : "");
  }

  private static String last(List<String> symbols) {
    int skipped = Math.max(0, symbols.size() - MOST_SYMBOLS);
    return (skipped > 0 ? "... " : "") + String.join(" ", symbols.subList(skipped, symbols.size()));
  }
}
