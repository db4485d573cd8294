package dev.cyk.lexing;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.scan.LongestMatch;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;

/** The end of the input as a symbol of the written notations. */
public final class EndOfInput {
  /** It is no code point, and beyond the number of any token. */
  public static final int TERMINAL = LongestMatch.END_OF_INPUT;

  static final String NAME = "EOF";

  private EndOfInput() {}

  public static Expr at(Span span) {
    return new Expr.Token(IntSet.of(TERMINAL), NAME, span);
  }

  /** Whether a grammar over characters speaks of the end, by a sign or an undefined name. */
  static boolean isIn(Grammar grammar) {
    boolean builtIn = grammar.rule(NAME) == null;
    for (Rule rule : grammar.rules()) {
      if (isInWords(rule) || isIn(rule.body(), builtIn)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isIn(Expr expr, boolean builtIn) {
    for (Expr child : expr.children()) {
      if (isIn(child, builtIn)) {
        return true;
      }
    }
    return expr instanceof Expr.Token || (builtIn && isNamed(expr));
  }

  /** Gives {@code EOF} its meaning. A rule for nothing but the end is no token, having no text. */
  static Grammar resolve(Grammar grammar) {
    boolean builtIn = grammar.rule(NAME) == null;
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      Expr body =
          isInWords(rule) ? at(rule.body().span()) : builtIn ? resolve(rule.body()) : rule.body();
      boolean textless = body instanceof Expr.Token && rule.kind() == Rule.Kind.TOKEN;
      rules.add(rule.withBody(body).withKind(textless ? Rule.Kind.PLAIN : rule.kind()));
    }
    return grammar.withRules(rules);
  }

  private static Expr resolve(Expr expr) {
    return isNamed(expr) ? at(expr.span()) : expr.mapChildren(EndOfInput::resolve);
  }

  /** A part of a token, for when the token is the whole input. */
  static Expr removedFrom(Expr expr) {
    return expr instanceof Expr.Token
        ? new Expr.Sequence(List.of(), expr.span())
        : expr.mapChildren(EndOfInput::removedFrom);
  }

  /** Words, as in {@code EOF ::= ? the end ?}, define nothing. */
  private static boolean isInWords(Rule rule) {
    return rule.name().equals(NAME)
        && rule.body() instanceof Expr.Prose prose
        && prose.flaw() == null;
  }

  private static boolean isNamed(Expr expr) {
    return (expr instanceof Expr.Reference use && use.name().equals(NAME))
        || (expr instanceof Expr.Prose prose && prose.text().equals(NAME));
  }
}
