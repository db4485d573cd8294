package dev.cyk.notation.ebnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Reference;
import dev.cyk.grammar.Rule;
import java.util.ArrayList;
import java.util.List;

/** In Go's EBNF, names in lower case are lexical and names in CamelCase are not. */
final class GoConvention {
  private GoConvention() {}

  /** Marks the lexical rules as tokens. */
  static List<Rule> apply(List<Rule> rules) {
    List<Rule> marked = new ArrayList<>(rules.size());
    for (Rule rule : rules) {
      marked.add(
          isLexical(rule.name())
              ? new Rule(rule.name(), lexicalBody(rule), rule.span(), Rule.Kind.TOKEN)
              : rule);
    }
    return marked;
  }

  /** No token is empty: Go's tools print a rule that is given in words as {@code name = .}. */
  private static Expr lexicalBody(Rule rule) {
    boolean blank = rule.body() instanceof Expr.Sequence sequence && sequence.items().isEmpty();
    return blank && rule.body().span().text().isEmpty()
        ? new Expr.Prose(rule.name(), rule.span())
        : rule.body();
  }

  /** Both kinds occur, no lexical rule uses a syntactic one, and some token is a longer text. */
  static boolean isEvident(List<Rule> rules) {
    boolean camelCase = false;
    boolean longTokens = false;
    for (Rule rule : rules) {
      if (!isLexical(rule.name())) {
        camelCase |= rule.name().chars().anyMatch(Character::isLowerCase);
        continue;
      }
      List<Expr> parts = new ArrayList<>();
      rule.body().walk(parts::add);
      for (Expr part : parts) {
        if (part instanceof Reference use && !isLexical(use.name())) {
          return false;
        }
        longTokens |=
            part instanceof Expr.Repeat
                || (part instanceof Expr.Sequence sequence && !sequence.items().isEmpty());
      }
    }
    return camelCase && longTokens;
  }

  private static boolean isLexical(String name) {
    return name.isEmpty() || !Character.isUpperCase(name.codePointAt(0));
  }
}
