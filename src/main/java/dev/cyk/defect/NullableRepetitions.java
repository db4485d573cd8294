package dev.cyk.defect;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Repetitions without an upper bound of something that can be empty. */
final class NullableRepetitions {
  private final BinaryGrammar binary;
  private final List<Diagnostic> found = new ArrayList<>();

  private NullableRepetitions(BinaryGrammar binary) {
    this.binary = binary;
  }

  static List<Diagnostic> find(BinaryGrammar binary) {
    NullableRepetitions check = new NullableRepetitions(binary);
    for (Rule rule : binary.source().rules()) {
      if (rule.isAuthored()) {
        check.visit(rule, rule.body());
      }
    }
    return check.found;
  }

  /** Checks an expression, and tells whether it can be empty. */
  private boolean visit(Rule rule, Expr expr) {
    if (expr instanceof Expr.Reference use) {
      int index = binary.source().indexOf(use.name());
      return index >= 0 && binary.nullable().contains(index);
    } else if (expr instanceof Expr.Literal literal) {
      return literal.text().isEmpty();
    }
    boolean any = false;
    boolean all = true;
    for (Expr child : expr.children()) {
      boolean nullable = visit(rule, child);
      any |= nullable;
      all &= nullable;
    }
    if (!(expr instanceof Expr.Repeat repeat)) {
      return (expr instanceof Expr.Sequence || expr instanceof Expr.Guard) ? all : any;
    }
    if (any && repeat.max() == Expr.Repeat.UNBOUNDED) {
      found.add(
          Diagnostic.warning(
              repeat.span(),
              "rule " + rule.name() + " repeats something nullable: " + Linter.print(repeat.item()),
              "it can be empty any number of times, so its strings have endless derivations"));
    }
    return any || repeat.min() == 0;
  }
}
