package dev.cyk.notation.writer;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.notation.Literals;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints expressions over characters in W3C EBNF. */
final class EbnfExpressions {
  private static final String NOTHING = "([a-z] - [a-z])";

  private final Map<String, String> names;

  /** Takes the new name of each rule that is defined. */
  EbnfExpressions(Map<String, String> names) {
    this.names = names;
  }

  /** The alternatives of a rule's body; at least one. */
  List<String> alternatives(Expr expr) {
    return expr instanceof Expr.Choice choice && !choice.alternatives().isEmpty()
        ? choice.alternatives().stream().map(this::alternative).toList()
        : List.of(alternative(expr));
  }

  private String alternative(Expr expr) {
    List<String> items = items(expr);
    return items.isEmpty() ? "\"\"" : String.join(" ", items);
  }

  private String operand(Expr expr) {
    List<String> items = items(expr);
    boolean single = items.size() < 2 && !(expr instanceof Expr.Repeat);
    return single ? alternative(expr) : "(" + String.join(" ", items) + ")";
  }

  private List<String> items(Expr expr) {
    if (expr instanceof Expr.Reference use) {
      return List.of(names.getOrDefault(use.name(), NOTHING));
    } else if (expr instanceof Expr.Literal literal) {
      return pieces(literal);
    } else if (expr instanceof Expr.CharClass set) {
      return List.of(brackets(set.codePoints()));
    } else if (expr instanceof Expr.Sequence || expr instanceof Expr.Guard) {
      return expr.children().stream().flatMap(item -> items(item).stream()).toList();
    } else if (expr instanceof Expr.Token) {
      // Inside a token rule, the only token is the end of the input.
      return List.of("$");
    } else if (expr instanceof Expr.Repeat repeat) {
      return copies(repeat);
    } else if (expr instanceof Expr.Difference less) {
      // The reader takes 'a' - 'z' for a mistaken range.
      int single = Literals.single(less.excluded());
      String excluded =
          single >= 0 && less.excluded() instanceof Expr.Literal literal
              ? brackets(literal.matching(single))
              : operand(less.excluded());
      return List.of("(" + operand(less.base()) + " - " + excluded + ")");
    }
    return List.of(
        expr.children().isEmpty() ? NOTHING : "(" + String.join(" | ", alternatives(expr)) + ")");
  }

  private List<String> copies(Expr.Repeat repeat) {
    String item = operand(repeat.item());
    List<String> copies = new ArrayList<>(Collections.nCopies(repeat.min(), item));
    if (repeat.max() != Expr.Repeat.UNBOUNDED) {
      copies.addAll(Collections.nCopies(repeat.max() - repeat.min(), item + "?"));
    } else if (copies.isEmpty()) {
      copies.add(item + "*");
    } else {
      copies.set(copies.size() - 1, item + "+");
    }
    return copies.isEmpty() ? List.of("\"\"") : copies;
  }

  /** A literal as quoted runs, with classes and codes for what quotes cannot hold. */
  static List<String> pieces(Expr.Literal literal) {
    List<String> pieces = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (int codePoint : literal.text().codePoints().toArray()) {
      IntSet matching = literal.matching(codePoint);
      boolean quotable =
          matching.size() == 1
              && codePoint != '\\'
              && ((codePoint >= ' ' && codePoint <= '~') || Character.isLetter(codePoint));
      int otherQuote =
          codePoint == '"' ? run.indexOf("'") : codePoint == '\'' ? run.indexOf("\"") : -1;
      if (!run.isEmpty() && (!quotable || otherQuote >= 0)) {
        pieces.add(Visible.quoted(run.toString()));
        run.setLength(0);
      }
      if (quotable) {
        run.appendCodePoint(codePoint);
      } else {
        pieces.add(
            matching.size() == 1
                ? code(codePoint)
                : "(" + String.join(" | ", letters(matching)) + ")");
      }
    }
    if (!run.isEmpty()) {
      pieces.add(Visible.quoted(run.toString()));
    }
    return pieces;
  }

  /** Each member in quotes if they are the two cases of a letter, else nothing. */
  static List<String> letters(IntSet set) {
    boolean cases =
        set.size() == 2
            && set.first(0) <= 'Z'
            && set.first(0) >= 'A'
            && set.contains(set.first(0) | 0x20);
    return cases ? set.stream().mapToObj(Visible::character).toList() : List.of();
  }

  /** Letters and digits stand for themselves, but never beside a code, which would swallow them. */
  private static String brackets(IntSet set) {
    if (set.isEmpty()) {
      return NOTHING;
    }
    // Without a range or a code, [ab] could be an optional rule.
    boolean hasRange = set.size() > set.rangeCount();
    StringBuilder plain = new StringBuilder();
    StringBuilder coded = new StringBuilder();
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = set.first(range);
      int last = set.last(range);
      if (hasRange
          && last < 0x80
          && Character.isLetterOrDigit(first)
          && Character.isLetterOrDigit(last)) {
        plain.append((char) first).append(first == last ? "" : "-" + (char) last);
      } else {
        coded.append(code(first)).append(first == last ? "" : "-" + code(last));
      }
    }
    return "[" + plain + coded + "]";
  }

  private static String code(int codePoint) {
    return "#x" + Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
  }
}
