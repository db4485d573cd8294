package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * The shape of the grammars between passes: each body is a choice of sequences of symbols, and a
 * symbol is a reference, one character, a class or a token. Symbols have no place, so equal ones
 * compare equal.
 */
final class Bnf {
  static final Span NOWHERE = Source.of("cnf", "").span(0, 0);

  private Bnf() {}

  static Expr.Reference symbol(String name) {
    return new Expr.Reference(name, NOWHERE);
  }

  /** A rule with each of the alternatives once. */
  static Rule rule(String name, Span span, Collection<List<Expr>> alternatives) {
    List<Expr> sequences = new ArrayList<>();
    for (List<Expr> symbols : new LinkedHashSet<>(alternatives)) {
      sequences.add(new Expr.Sequence(symbols, span));
    }
    return new Rule(name, new Expr.Choice(sequences, span), span);
  }

  static List<List<Expr>> alternatives(Rule rule) {
    return rule.alternatives().stream().map(Expr::children).toList();
  }

  /** A rule with each alternative replaced by any number of others. */
  static Rule rewrite(Rule rule, Function<List<Expr>, List<List<Expr>>> change) {
    List<List<Expr>> changed = new ArrayList<>();
    alternatives(rule).forEach(symbols -> changed.addAll(change.apply(symbols)));
    return rule(rule.name(), rule.span(), changed);
  }

  /** Whether a symbol is one of the grammar's rules, and its index passes a test. */
  static boolean isRule(Expr symbol, Grammar grammar, IntPredicate test) {
    int index = symbol instanceof Expr.Reference use ? grammar.indexOf(use.name()) : -1;
    return index >= 0 && test.test(index);
  }
}
