package dev.cyk.normalform;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;

/**
 * A way through a rule that a derivation takes or not. It is taken exactly when its production is.
 *
 * @param rule the rule that it stands in
 */
public record Branch(Kind kind, Rule rule, Production production) {
  /** What the author wrote. */
  public enum Kind {
    /** An alternative of the rule itself, perhaps its only one. */
    ALTERNATIVE,
    /** An alternative in brackets. */
    INNER_ALTERNATIVE,
    /** An optional part that is present. */
    OPTIONAL,
    /** A repetition that may be empty, and is not. */
    REPETITION
  }

  public Expr expr() {
    return production.origin();
  }
}
