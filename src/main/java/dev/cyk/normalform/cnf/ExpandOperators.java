package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings a grammar into the shape of {@link Bnf}, with its start rule first: {@code A → 'ab' c*}
 * becomes {@code A → a b X1} and {@code X1 → ε | X1 c}. A token rule becomes its token.
 */
final class ExpandOperators {
  private static final int MOST_COPIES = 4;

  private final Grammar grammar;
  private final FreshNames names;
  private final List<Rule> helpers = new ArrayList<>();
  private final Map<List<List<Expr>>, Expr> groups = new HashMap<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final Map<IntSet, Expr> tokens = new HashMap<>();
  private Rule owner;

  private ExpandOperators(Grammar grammar, Rule start, FreshNames names) {
    this.grammar = grammar;
    this.names = names;
    owner = start;
  }

  static Grammar apply(Grammar grammar, String start, FreshNames names) {
    List<Rule> used = ChomskyForm.inUse(grammar, start);
    ExpandOperators pass = new ExpandOperators(grammar, used.get(0), names);
    List<Rule> rules = new ArrayList<>();
    used.forEach(rule -> pass.expand(rule, rules));
    return new Grammar(rules);
  }

  private void expand(Rule rule, List<Rule> rules) {
    owner = rule;
    rules.add(Bnf.rule(nameOf(rule), rule.span(), alternatives(rule.body())));
    rules.addAll(helpers);
    helpers.clear();
  }

  /** The helpers of earlier transformations are about to be shown, so they get proper names. */
  private String nameOf(Rule rule) {
    return rule.kind() != Rule.Kind.HELPER
        ? rule.name()
        : renamed.computeIfAbsent(rule.name(), old -> freshName());
  }

  private String freshName() {
    return names.partOf(
        renamed.getOrDefault(
            owner.name(), owner.kind() == Rule.Kind.HELPER ? "part" : owner.name()));
  }

  private List<List<Expr>> alternatives(Expr expr) {
    List<List<Expr>> alternatives = new ArrayList<>();
    if (expr instanceof Expr.Choice choice) {
      choice.alternatives().forEach(alternative -> alternatives.addAll(alternatives(alternative)));
    } else {
      alternatives.add(symbols(expr));
    }
    return alternatives;
  }

  private List<Expr> symbols(Expr expr) {
    List<Expr> symbols = new ArrayList<>();
    if (expr instanceof Expr.Reference use) {
      Rule rule = grammar.rule(use.name());
      return rule != null && ChomskyForm.isToken(rule)
          ? symbols(rule.body())
          : List.of(Bnf.symbol(rule == null ? use.name() : nameOf(rule)));
    } else if (expr instanceof Expr.Token token && !token.terminals().isEmpty()) {
      symbols.add(
          tokens.computeIfAbsent(
              token.terminals(), set -> new Expr.Token(set, token.label(), Bnf.NOWHERE)));
    } else if (expr instanceof Expr.CharClass set && !set.codePoints().isEmpty()) {
      symbols.add(character(set.codePoints()));
    } else if (expr instanceof Expr.Literal literal) {
      literal.text().codePoints().forEach(point -> symbols.add(character(literal.matching(point))));
    } else if (expr instanceof Expr.Sequence || expr instanceof Expr.Guard) {
      expr.children().forEach(item -> symbols.addAll(symbols(item)));
    } else if (expr instanceof Expr.Repeat repeat) {
      return repeat.max() == 0 ? List.of() : repetition(repeat);
    } else {
      symbols.add(group(expr instanceof Expr.Choice ? alternatives(expr) : List.of()));
    }
    return symbols;
  }

  private static Expr character(IntSet set) {
    return set.size() == 1
        ? new Expr.Literal(Character.toString(set.first(0)), false, Bnf.NOWHERE)
        : new Expr.CharClass(set, Bnf.NOWHERE);
  }

  private List<Expr> repetition(Expr.Repeat repeat) {
    if (repeat.min() == 0 && repeat.max() == 1) {
      return List.of(group(joined(alternatives(repeat.item()), List.of(List.of()))));
    }
    List<Expr> item = symbols(repeat.item());
    if (repeat.max() != Expr.Repeat.UNBOUNDED) {
      List<Expr> one = item.size() > 1 ? List.of(group(List.of(item))) : item;
      return joined(times(one, repeat.min()), upTo(one, repeat.max() - repeat.min()));
    }
    List<Expr> one = item.size() > 1 && repeat.min() > 0 ? List.of(group(List.of(item))) : item;
    Expr.Reference loop = Bnf.symbol(freshName());
    List<Expr> first = repeat.min() == 0 ? List.of() : one;
    helpers.add(Bnf.rule(loop.name(), owner.span(), List.of(first, joined(List.of(loop), one))));
    return joined(times(one, Math.max(0, repeat.min() - 1)), List.of(loop));
  }

  /** Doubling keeps the size logarithmic in the count. */
  private List<Expr> times(List<Expr> item, int count) {
    if (count <= MOST_COPIES) {
      return Collections.nCopies(count, item).stream().flatMap(List::stream).toList();
    }
    return joined(times(twice(item), count / 2), times(item, count % 2));
  }

  private List<Expr> upTo(List<Expr> item, int most) {
    if (most > MOST_COPIES && most % 2 == 1) {
      return joined(upTo(twice(item), most / 2), upTo(item, 1));
    }
    return most == 0
        ? List.of()
        : List.of(group(List.of(joined(item, upTo(item, most - 1)), List.of())));
  }

  private List<Expr> twice(List<Expr> item) {
    return List.of(group(List.of(joined(item, item))));
  }

  private Expr group(List<List<Expr>> alternatives) {
    return groups.computeIfAbsent(
        alternatives,
        key -> {
          String name = freshName();
          helpers.add(Bnf.rule(name, owner.span(), alternatives));
          return Bnf.symbol(name);
        });
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
