package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * BIN: {@code A → B C D} becomes {@code A → B X1} and {@code X1 → C D}. Equal tails share a rule.
 */
final class Binarise {
  private Binarise() {}

  static Grammar apply(Grammar grammar, FreshNames names) {
    Map<List<Expr>, Rule> added = new LinkedHashMap<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      Function<List<Expr>, Rule> define =
          pair -> Bnf.rule(names.partOf(rule.name()), rule.span(), List.of(pair));
      rules.add(
          Bnf.rewrite(
              rule,
              symbols -> {
                if (symbols.size() <= 2) {
                  return List.of(symbols);
                }
                Expr tail = symbols.get(symbols.size() - 1);
                for (int i = symbols.size() - 2; i > 0; i--) {
                  tail =
                      Bnf.symbol(
                          added.computeIfAbsent(List.of(symbols.get(i), tail), define).name());
                }
                return List.of(List.of(symbols.get(0), tail));
              }));
    }
    rules.addAll(added.values());
    return new Grammar(rules);
  }
}
