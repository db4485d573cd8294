package dev.cyk.evidence;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Visible;
import java.util.IdentityHashMap;

/** Words the alternatives of one grammar, each once. Not thread-safe. */
public final class Alternatives {
  /**
   * One alternative of a rule, ready to show.
   *
   * @param text its right side, cut short if it is long
   * @param place its file and line
   */
  public record Alternative(String rule, String text, String place) {
    @Override
    public String toString() {
      return rule + " -> " + text;
    }
  }

  private static final int LONGEST = 200;

  private final Grammar grammar;

  /** By identity, since hashing an expression walks all of it. */
  private final IdentityHashMap<Expr, Alternative> known = new IdentityHashMap<>();

  public Alternatives(Grammar grammar) {
    this.grammar = grammar;
  }

  public Alternative of(Rule rule, Expr origin) {
    Alternative alternative = known.get(origin);
    // Removing unit rules gives one expression to several rules.
    if (alternative == null || !alternative.rule().equals(rule.name())) {
      alternative =
          new Alternative(
              rule.name(),
              Visible.shortened(text(rule, origin), LONGEST),
              rule.isAuthored() ? origin.span().fileAndLine() : "built in");
      known.put(origin, alternative);
    }
    return alternative;
  }

  private String text(Rule rule, Expr origin) {
    if (rule.kind() == Rule.Kind.TOKEN && origin instanceof Expr.Token) {
      return "(one token)";
    }
    return origin instanceof Expr.Sequence sequence && sequence.items().isEmpty()
        ? "(empty)"
        : ExprPrinter.print(withoutHelpers(origin));
  }

  /** Puts back what the author wrote where a helper rule stands in for it. */
  private Expr withoutHelpers(Expr expr) {
    if (expr instanceof Expr.Reference use) {
      Rule used = grammar.rule(use.name());
      return used != null && used.kind() == Rule.Kind.HELPER
          ? new Expr.Token(IntSet.EMPTY, "(" + use.span().brief(LONGEST) + ")", use.span())
          : use;
    }
    return expr.mapChildren(this::withoutHelpers);
  }
}
