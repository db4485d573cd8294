package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Derivers;
import java.util.ArrayList;
import java.util.List;

/**
 * DEL: with B nullable, {@code A → B C} gains {@code A → C}, and only the start rule keeps ε. It
 * comes after BIN, so it at most triples the grammar.
 */
final class RemoveEmptyRules {
  private RemoveEmptyRules() {}

  static Grammar apply(Grammar grammar) {
    Derivers nullable = new BinaryGrammar(grammar, -1).nullable();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<List<Expr>> alternatives = new ArrayList<>();
      boolean keepsEmpty = rules.isEmpty() && nullable.contains(0);
      for (List<Expr> symbols : Bnf.alternatives(rule)) {
        if (keepsEmpty || !symbols.isEmpty()) {
          alternatives.add(symbols);
        }
        for (int kept = 0; symbols.size() == 2 && kept < 2; kept++) {
          if (Bnf.isRule(symbols.get(1 - kept), grammar, nullable::contains)) {
            alternatives.add(List.of(symbols.get(kept)));
          }
        }
      }
      if (keepsEmpty) {
        alternatives.add(List.of());
      }
      rules.add(Bnf.rule(rule.name(), rule.span(), alternatives));
    }
    return new Grammar(rules);
  }
}
