package dev.cyk.normalform;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;

/**
 * A way through a rule that a derivation takes or not. It is taken when its production is, or that
 * of a copy: on the left of a difference, one branch of the author's may have many.
 *
 * @param id shared by its copies and by no other branch; less than the number of branches
 * @param rule the rule that it stands in
 */
public record Branch(int id, Kind kind, Rule rule, Production production) {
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
