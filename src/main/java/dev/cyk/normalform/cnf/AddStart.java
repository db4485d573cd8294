package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import java.util.ArrayList;
import java.util.List;

/** START: a start rule that can be empty must stand on no right side, so it gets a new one. */
final class AddStart {
  private AddStart() {}

  static Grammar apply(Grammar grammar, FreshNames names) {
    Rule start = grammar.rules().get(0);
    Expr use = Bnf.symbol(start.name());
    boolean used =
        grammar.rules().stream()
            .flatMap(rule -> rule.alternatives().stream())
            .anyMatch(alternative -> alternative.children().contains(use));
    if (!used || !new BinaryGrammar(grammar, -1).nullable().contains(0)) {
      return grammar;
    }
    List<Rule> rules = new ArrayList<>();
    rules.add(Bnf.rule(names.start(start.name()), start.span(), List.of(List.of(use))));
    rules.addAll(grammar.rules());
    return new Grammar(rules);
  }
}
