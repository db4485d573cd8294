package dev.cyk.defect;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostic;
import dev.cyk.tree.Probability;
import java.util.ArrayList;
import java.util.List;

/** Finds the rules of a grammar with weights whose own are missing, or do not add up to 1. */
final class WeightSums {
  /** Three times 0.333 is meant to be 1. */
  private static final double ROUNDING = 0.005;

  private WeightSums() {}

  static List<Diagnostic> find(Grammar grammar) {
    List<Diagnostic> found = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      if (rule.kind() != Rule.Kind.PLAIN) {
        continue;
      }
      double sum = 0;
      Expr unweighted = null;
      for (Expr alternative : rule.alternatives()) {
        Double weight = grammar.weight(alternative);
        sum += weight == null ? 1 : weight;
        unweighted = unweighted == null && weight == null ? alternative : unweighted;
      }
      if (Math.abs(sum - 1) > ROUNDING) {
        String message =
            "the weights of "
                + rule.name()
                + " add up to "
                + new Probability(Math.log(sum))
                + ", not 1";
        found.add(
            unweighted == null
                ? Diagnostic.warning(rule.span(), message)
                : Diagnostic.warning(
                    unweighted.span(),
                    message,
                    "this alternative has no weight, so it counts as 1"));
      }
    }
    return found;
  }
}
