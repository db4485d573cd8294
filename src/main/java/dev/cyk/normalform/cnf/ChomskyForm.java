package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a grammar is in Chomsky normal form: each alternative is two rules or one terminal,
 * and the start rule may be empty if no right side uses it. A class or a token is one terminal.
 */
public final class ChomskyForm {
  /** An alternative that is not in the form, and why. */
  public record Violation(Rule rule, Expr alternative, String reason) {}

  private final Grammar grammar;
  private final int endOfInput;

  private ChomskyForm(Language language) {
    grammar = language.grammar();
    endOfInput = language.lexer().endOfInput();
  }

  /** The first alternative that is not in the form, or null if the grammar is. */
  public static @Nullable Violation check(Language language, String start) {
    ChomskyForm form = new ChomskyForm(language);
    Violation empty = null;
    boolean startUsed = false;
    for (Rule rule : inUse(language.grammar(), start)) {
      for (Expr alternative : rule.alternatives()) {
        List<Expr> symbols =
            alternative instanceof Expr.Sequence ? alternative.children() : List.of(alternative);
        boolean isEmpty =
            symbols.isEmpty()
                || (alternative instanceof Expr.Literal literal && literal.text().isEmpty());
        if (isEmpty && rule.name().equals(start)) {
          empty = new Violation(rule, alternative, "is empty, and a right side uses " + start);
        } else if (isEmpty) {
          return new Violation(rule, alternative, "is empty, which only the start rule may be");
        } else if (!form.allows(symbols)) {
          return new Violation(rule, alternative, "is neither two rules nor one terminal");
        }
        for (Expr symbol : symbols) {
          startUsed |= symbol instanceof Expr.Reference use && use.name().equals(start);
        }
      }
    }
    return startUsed ? empty : null;
  }

  /**
   * The start rule, then the author's other rules and what they use, less those that are tokens.
   */
  static List<Rule> inUse(Grammar grammar, String start) {
    List<String> roots = new ArrayList<>(List.of(start));
    grammar.rules().stream().filter(Rule::isAuthored).forEach(rule -> roots.add(rule.name()));
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.reachableFrom(roots)) {
      if (rule.name().equals(start)) {
        rules.add(0, rule);
      } else if (!isToken(rule)) {
        rules.add(rule);
      }
    }
    return rules;
  }

  /** Whether the lexer stands in for a rule, as it does not when a lexical rule is the start. */
  static boolean isToken(Rule rule) {
    Expr body = rule.body() instanceof Expr.Repeat optional ? optional.item() : rule.body();
    return rule.kind() == Rule.Kind.TOKEN && body instanceof Expr.Token;
  }

  private boolean allows(List<Expr> symbols) {
    return symbols.size() == 1
        ? isTerminal(symbols.get(0))
        : symbols.size() == 2 && isRule(symbols.get(0)) && isRule(symbols.get(1));
  }

  private boolean isRule(Expr symbol) {
    return Bnf.isRule(symbol, grammar, index -> !isToken(grammar.rules().get(index)));
  }

  private boolean isTerminal(Expr symbol) {
    if (symbol instanceof Expr.Reference use) {
      Rule rule = grammar.rule(use.name());
      return rule != null && isToken(rule) && rule.body() instanceof Expr.Token;
    } else if (symbol instanceof Expr.Literal literal) {
      return literal.text().codePoints().count() == 1;
    } else if (symbol instanceof Expr.Token token) {
      return !token.terminals().isEmpty() && !token.terminals().contains(endOfInput);
    }
    return symbol instanceof Expr.CharClass set && !set.codePoints().isEmpty();
  }
}
