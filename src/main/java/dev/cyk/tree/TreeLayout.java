package dev.cyk.tree;

import dev.cyk.grammar.Expr;
import dev.cyk.text.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Writes a tree as ANTLR's {@code toStringTree} does. One that is too long for a line is indented,
 * and no line depends on more than its own nodes and their depth, so that a change stays local.
 */
public final class TreeLayout {
  private static final int WIDTH = 80;
  private static final int DEEPEST_INDENT = 40;

  private final List<ParseTree.Node> nodes;

  /** Each node's name or text. Empty for a character that is written with the one before it. */
  private final String[] words;

  /** The index after each node's last descendant, and the length of the node on one line. */
  private final int[] ends;

  private final long[] widths;
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();

  private TreeLayout(ParseTree tree) {
    nodes = tree.nodes();
    words = new String[nodes.size()];
    ends = new int[nodes.size()];
    widths = new long[nodes.size()];
    for (int index = nodes.size() - 1; index >= 0; index--) {
      ParseTree.Node node = nodes.get(index);
      words[index] = node.token() == null ? node.name() : escaped(node.token());
      int child = index + 1;
      for (; child < nodes.size() && nodes.get(child).depth() > node.depth(); child = ends[child]) {
        widths[index] += 1 + widths[child];
      }
      ends[index] = child;
      widths[index] += words[index].length() + (child > index + 1 ? 2 : 0);
      joinLiterals(index);
    }
  }

  /** The lines of a tree. An invisible character gets an escape. */
  public static List<String> lines(ParseTree tree) {
    return new TreeLayout(tree).layOut();
  }

  private static String escaped(String token) {
    StringBuilder text = new StringBuilder();
    token.codePoints().forEach(c -> text.append(Visible.text(Character.toString(c))));
    return text.toString();
  }

  /** Where each character is a token, a word of the grammar's is still written as one. */
  private void joinLiterals(int parent) {
    Expr alternative = nodes.get(parent).alternative();
    if (alternative != null) {
      alternative.walk(
          expr -> {
            if (expr instanceof Expr.Literal literal
                && literal.text().length() > 1
                && literal.text().chars().noneMatch(c -> c == '(' || c == ')' || c == ' ')) {
              for (int child = parent + 1; child < ends[parent]; child = ends[child]) {
                join(child, literal);
              }
            }
          });
    }
  }

  private void join(int first, Expr.Literal literal) {
    int end = first;
    for (int c : literal.text().codePoints().toArray()) {
      String token = end < nodes.size() && !words[end].isEmpty() ? nodes.get(end).token() : null;
      if (token == null
          || nodes.get(end).depth() != nodes.get(first).depth()
          || !literal.matching(c).contains(token.codePointAt(0))) {
        return;
      }
      end++;
    }
    for (int next = first + 1; next < end; next++) {
      words[first] += words[next];
      words[next] = "";
    }
  }

  /** An open node: where it ends, whether it is on one line, and the indent of its children. */
  private record Open(int end, boolean inline, int indent) {}

  private List<String> layOut() {
    Deque<Open> open = new ArrayDeque<>();
    boolean afterToken = false;
    for (int index = 0; index < nodes.size(); index++) {
      Open parent = open.peek();
      boolean leaf = ends[index] == index + 1;
      int indent = parent == null ? 0 : parent.indent;
      if (parent != null && !words[index].isEmpty()) {
        boolean onlyChild =
            ends[index] == parent.end && nodes.get(index - 1).depth() < nodes.get(index).depth();
        // A chain of single children would push all below it to the right.
        boolean follows = onlyChild || (leaf && afterToken) || words[index].isBlank();
        long needed = 1 + (leaf || widths[index] <= WIDTH ? widths[index] : words[index].length());
        if (parent.inline || (follows && line.length() + needed <= 2 * indent + WIDTH)) {
          line.append(' ');
          indent -= onlyChild ? 1 : 0;
        } else {
          breakLine(indent);
        }
      }
      line.append(leaf ? "" : "(").append(words[index]);
      afterToken = leaf;
      if (!leaf) {
        open.push(
            new Open(ends[index], widths[index] <= WIDTH, Math.min(indent + 1, DEEPEST_INDENT)));
      }
      while (!open.isEmpty() && open.element().end == index + 1) {
        if (line.length() > 4 * WIDTH && line.lastIndexOf(")".repeat(WIDTH)) >= 0) {
          breakLine(open.element().indent);
        }
        open.pop();
        line.append(')');
        afterToken = false;
      }
    }
    breakLine(0);
    return lines;
  }

  private void breakLine(int indent) {
    String text = line.toString().stripTrailing();
    if (!text.isEmpty()) {
      lines.add(text);
    }
    line.setLength(0);
    line.append("  ".repeat(indent));
  }
}
