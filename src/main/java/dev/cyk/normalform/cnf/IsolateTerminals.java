package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** TERM: {@code A → a B} becomes {@code A → T1 B} and {@code T1 → a}. */
final class IsolateTerminals {
  private IsolateTerminals() {}

  static Grammar apply(Grammar grammar, FreshNames names) {
    Map<Expr, Rule> added = new LinkedHashMap<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      Function<Expr, Rule> define =
          terminal -> Bnf.rule(names.terminal(), rule.span(), List.of(List.of(terminal)));
      UnaryOperator<Expr> isolate =
          symbol ->
              symbol instanceof Expr.Reference
                  ? symbol
                  : Bnf.symbol(added.computeIfAbsent(symbol, define).name());
      rules.add(
          Bnf.rewrite(
              rule,
              symbols ->
                  List.of(symbols.size() < 2 ? symbols : symbols.stream().map(isolate).toList())));
    }
    rules.addAll(added.values());
    return new Grammar(rules);
  }
}
