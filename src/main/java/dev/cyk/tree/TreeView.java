package dev.cyk.tree;

import dev.cyk.chart.Derivation;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;

/**
 * A derivation tree, ready to show: its nodes from the root, each before its children.
 *
 * @param complete false if it was cut short
 */
public record TreeView(List<Line> lines, boolean complete) {
  private static final int LONGEST_TEXT = 60;

  /**
   * One node.
   *
   * @param rule empty for a terminal
   * @param text what the node derives, cut short if it is long
   * @param place the file and line of the alternative that the rule took; empty for a terminal
   * @param from the index of its first token
   * @param to the index after its last token
   */
  public record Line(int depth, String rule, String text, String place, int from, int to) {}

  public static TreeView of(Derivation derivation, Tokens tokens) {
    List<Line> lines = new ArrayList<>();
    for (Derivation.Node node : derivation.nodes()) {
      Rule rule = node.rule();
      Expr origin = node.origin();
      String place = "";
      if (rule != null && origin != null) {
        place = rule.isAuthored() ? origin.span().fileAndLine() : "built in";
      }
      // Twice as many chars, so that a surrogate pair cannot be what the cut splits.
      int start = tokens.start(node.from());
      int end =
          node.to() > node.from()
              ? Math.min(tokens.end(node.to() - 1), start + 2 * LONGEST_TEXT + 2)
              : start;
      String text =
          Visible.shortened(tokens.text().substring(start, Math.max(start, end)), LONGEST_TEXT);
      lines.add(
          new Line(
              node.depth(), rule == null ? "" : rule.name(), text, place, node.from(), node.to()));
    }
    return new TreeView(lines, derivation.complete());
  }
}
