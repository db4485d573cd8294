package dev.cyk.analysis.lint;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Alternatives that repeat an earlier one of the same choice, however they are laid out. */
final class DuplicateAlternatives {
  private DuplicateAlternatives() {}

  static List<Diagnostic> find(Grammar grammar) {
    List<Diagnostic> found = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      if (rule.isAuthored()) {
        check(rule, rule.body(), found);
      }
    }
    return found;
  }

  private static void check(Rule rule, Expr expr, List<Diagnostic> found) {
    Map<Object, Expr> seen = expr instanceof Expr.Choice ? new HashMap<>() : null;
    for (Expr child : expr.children()) {
      Expr first = seen == null ? null : seen.putIfAbsent(shape(child), child);
      if (first == null) {
        check(rule, child, found);
      } else {
        found.add(
            Diagnostic.warning(
                child.span(),
                "rule " + rule.name() + " has a duplicate alternative: " + Linter.print(child),
                "the first is at " + first.span()));
      }
    }
  }

  /** A value that is equal for expressions that differ only in their places and labels. */
  private static Object shape(Expr expr) {
    if (expr instanceof Expr.Reference use) {
      return use.name();
    } else if (expr instanceof Expr.Token token) {
      return token.terminals();
    } else if (expr instanceof Expr.CharClass set) {
      return List.of(set.codePoints());
    }
    List<Object> parts = new ArrayList<>();
    if (expr instanceof Expr.Literal literal) {
      String text = literal.text();
      for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
        parts.add(literal.matching(text.codePointAt(i)));
      }
      return parts;
    }
    parts.add(expr.getClass());
    if (expr instanceof Expr.Repeat repeat) {
      parts.add(List.of(repeat.min(), repeat.max()));
    } else if (expr instanceof Expr.Prose prose) {
      parts.add(prose.text());
    } else if (expr instanceof Expr.Guard guard) {
      parts.add(guard.code());
    }
    for (Expr child : expr.children()) {
      parts.add(shape(child));
    }
    return parts;
  }
}
