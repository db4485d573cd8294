package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Derivers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Drops what derives nothing, and then what the start rule does not reach. A rule needs an
 * alternative to be written down, so the empty language is {@code S → S S}.
 */
final class RemoveUselessSymbols {
  private RemoveUselessSymbols() {}

  /** Takes also an earlier, smaller grammar in which the same rules derive something. */
  static Grammar apply(Grammar grammar, Grammar equivalent) {
    Derivers productive = new BinaryGrammar(equivalent, -1).productive();
    Rule start = grammar.rules().get(0);
    if (!productive.contains(0)) {
      Expr self = Bnf.symbol(start.name());
      return new Grammar(
          List.of(Bnf.rule(start.name(), start.span(), List.of(List.of(self, self)))));
    }
    Predicate<Expr> barren =
        symbol ->
            symbol instanceof Expr.Reference
                && !Bnf.isRule(symbol, equivalent, productive::contains);
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Expr> kept = new ArrayList<>(rule.alternatives());
      kept.removeIf(alternative -> alternative.children().stream().anyMatch(barren));
      rules.add(rule.withBody(new Expr.Choice(kept, rule.span())));
    }
    return new Grammar(new Grammar(rules).reachableFrom(List.of(start.name())));
  }
}
