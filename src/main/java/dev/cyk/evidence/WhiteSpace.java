package dev.cyk.evidence;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Cursor;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Explains a rejection by white space that the author may have thought to be ignored. */
record WhiteSpace(Acceptor acceptor, Tokens tokens, Budget budget) {
  private static final int MOST_RULES = 6;

  Optional<String> cause(int failure) {
    Lexer lexer = acceptor.language().lexer();
    if (lexer.hasOwnRules() || failure == tokens.size() || !isBlank(failure) || !derivesWithout()) {
      return Optional.empty();
    } else if (lexer.readsCharacters()) {
      return Optional.of(
          "white space alone decides this: the grammar is read character by character, and takes none here;"
              + " to allow it between tokens, set the suite's <ignore>, for example to \\s+");
    }
    List<String> users = users(tokens.terminal(failure));
    return users.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "white space alone decides this: it is a token, and so not ignored, since it stands in "
                + String.join(", ", users.subList(0, Math.min(MOST_RULES, users.size())))
                + (users.size() > MOST_RULES ? " and more" : "")
                + "; to ignore it elsewhere, make tokens of the rules around it with <tokenRules> or <tokens>");
  }

  /** Whether the input derives once the white space that has no place is dropped. */
  private boolean derivesWithout() {
    try (Cursor cursor = acceptor.cursor(budget)) {
      for (int index = 0; index < tokens.size(); index++) {
        if (!cursor.advance(tokens.terminal(index)) && !isBlank(index)) {
          return false;
        }
      }
      return cursor.canEnd();
    }
  }

  private boolean isBlank(int index) {
    return tokens.tokenText(index).isBlank();
  }

  /** The rules that take this terminal, or for one that takes nothing else, those that use it. */
  private List<String> users(int terminal) {
    List<String> aliases = new ArrayList<>();
    List<Rule> rules =
        acceptor.language().grammar().reachableFrom(List.of(acceptor.startRule().name()));
    for (Rule rule : rules) {
      if (takes(rule.body(), terminal)) {
        aliases.add(rule.name());
      }
    }
    List<String> users = new ArrayList<>();
    for (Rule rule : rules) {
      List<Expr> parts = new ArrayList<>();
      rule.body().walk(parts::add);
      if (rule.isAuthored()
          && !aliases.contains(rule.name())
          && parts.stream()
              .anyMatch(
                  part ->
                      takes(part, terminal)
                          || (part instanceof Expr.Reference use
                              && aliases.contains(use.name())))) {
        users.add(TokenLabels.rule(rule.name(), rule.span()));
      }
    }
    return users;
  }

  private static boolean takes(Expr part, int terminal) {
    return part instanceof Expr.Token token && token.terminals().contains(terminal);
  }
}
