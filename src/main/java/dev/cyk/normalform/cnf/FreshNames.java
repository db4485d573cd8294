package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names for new rules, which differ from all the author's in more than letter case. */
final class FreshNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final Map<String, String> stems = new HashMap<>();
  private final boolean letters;

  FreshNames(Language language) {
    Grammar written = language.written();
    for (Rule rule : written.rules()) {
      take(rule.name());
      rule.body()
          .walk(
              expr -> {
                if (expr instanceof Expr.Reference use) {
                  take(use.name());
                } else if (expr instanceof Expr.Token token) {
                  take(token.label());
                }
              });
    }
    boolean compact = language.notation().equals("textbook") && language.lexer().readsCharacters();
    letters =
        compact
            || written.names().stream()
                .allMatch(name -> name.length() == 1 && Character.isUpperCase(name.charAt(0)));
  }

  /** {@code S0}. */
  String start(String old) {
    return (!letters || old.length() == 1) && take(old + "0") ? old + "0" : partOf(old);
  }

  /** {@code T1}. */
  String terminal() {
    return numbered("T");
  }

  /** {@code expr_1}, or {@code X1} where the author's names are letters. */
  String partOf(String owner) {
    return numbered(letters ? "X" : stems.getOrDefault(owner, owner + "_"));
  }

  private String numbered(String stem) {
    String name;
    do {
      name = stem + lastNumbers.merge(stem, 1, Integer::sum);
    } while (!take(name));
    stems.put(name, stem);
    return name;
  }

  private boolean take(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT));
  }
}
