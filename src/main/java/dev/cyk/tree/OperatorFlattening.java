package dev.cyk.tree;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Recogniser;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes out the ambiguity that precedence and associativity settle, and keeps the language.
 *
 * <p>{@code e: e '+' e | '-' e | e '!' | N} becomes {@code e: operand ('!' | '+' operand)*} with
 * {@code operand} being {@code '-'* N}. Which token is which operator can still be ambiguous.
 */
public final class OperatorFlattening {
  private OperatorFlattening() {}

  /** An acceptor for the same language, in which only real ambiguities are left. */
  public static Acceptor of(Acceptor acceptor) {
    Grammar grammar = acceptor.grammar().source();
    if (grammar.rules().stream().noneMatch(rule -> rule.kind() == Rule.Kind.OPERATORS)) {
      return acceptor;
    }
    List<Rule> rules =
        grammar.rules().stream()
            .map(rule -> rule.kind() == Rule.Kind.OPERATORS ? flatten(rule) : rule)
            .toList();
    BinaryGrammar flat =
        new BinaryGrammar(grammar.withRules(rules), acceptor.grammar().endOfInput());
    return new Acceptor(acceptor.language(), new Recogniser(flat), acceptor.start());
  }

  private static Rule flatten(Rule rule) {
    List<Expr> primaries = new ArrayList<>();
    List<Expr> prefixes = new ArrayList<>();
    List<Expr> infixes = new ArrayList<>();
    List<Expr> steps = new ArrayList<>();
    for (Expr alternative : rule.alternatives()) {
      List<Expr> items =
          new ArrayList<>(
              alternative instanceof Expr.Sequence ? alternative.children() : List.of(alternative));
      items.removeIf(Expr.Guard.class::isInstance);
      boolean left = !items.isEmpty() && isUseOf(rule, items.get(0));
      boolean right = items.size() > 1 && isUseOf(rule, items.get(items.size() - 1));
      Expr between =
          new Expr.Sequence(
              items.subList(left ? 1 : 0, items.size() - (right ? 1 : 0)), alternative.span());
      (left ? (right ? infixes : steps) : (right ? prefixes : primaries)).add(between);
    }
    Span span = rule.body().span();
    Expr operand =
        new Expr.Sequence(List.of(any(prefixes, span), new Expr.Choice(primaries, span)), span);
    steps.add(new Expr.Sequence(List.of(new Expr.Choice(infixes, span), operand), span));
    return rule.withBody(new Expr.Sequence(List.of(operand, any(steps, span)), span));
  }

  private static Expr any(List<Expr> alternatives, Span span) {
    return new Expr.Repeat(new Expr.Choice(alternatives, span), 0, Expr.Repeat.UNBOUNDED, span);
  }

  private static boolean isUseOf(Rule rule, Expr item) {
    return item instanceof Expr.Reference reference && reference.name().equals(rule.name());
  }
}
