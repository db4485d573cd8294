package dev.cyk.suite;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules for the names and strings that are spelt with undefined characters. Those make
 * the tokens, since ignored text could stand between characters that were tokens themselves.
 */
final class WholeWords {
  private static final int MOST_HOPS = 6;
  private static final int MOST_PARTS = 60;

  private WholeWords() {}

  /** The rules that repeat one of these characters, or put quotes around a rule that does. */
  static List<Rule> spelledWith(Collection<String> characters, List<Rule> rules, Grammar grammar) {
    Set<String> single = new HashSet<>(characters);
    for (int hop = 0; hop < MOST_HOPS; hop++) {
      for (Rule rule : rules) {
        if (rule.alternatives().stream().anyMatch(one -> single.contains(nameOf(one)))) {
          single.add(rule.name());
        }
      }
    }
    Set<String> lexical = new HashSet<>();
    List<String> tokens =
        rules.stream().filter(rule -> rule.kind() == Rule.Kind.TOKEN).map(Rule::name).toList();
    grammar.reachableFrom(tokens).forEach(rule -> lexical.add(rule.name()));
    List<Rule> words = new ArrayList<>();
    for (Rule rule : rules) {
      if (!lexical.contains(rule.name()) && repeats(rule, single) && isSmall(rule, grammar)) {
        words.add(quoteOf(rule, grammar) != null ? rule : quoting(rule, rules, grammar));
      }
    }
    return words;
  }

  /** The first quote among the parts of a rule's sequence, if it has one. */
  static @Nullable String quoteOf(Rule rule, Grammar grammar) {
    for (Expr part :
        rule.body() instanceof Expr.Sequence ? rule.body().children() : List.<Expr>of()) {
      Rule named = grammar.rule(nameOf(part));
      if ((named == null ? part : named.body()) instanceof Expr.Literal literal
          && List.of("\"", "'", "`").contains(literal.text())) {
        return literal.text();
      }
    }
    return null;
  }

  private static Rule quoting(Rule inner, List<Rule> rules, Grammar grammar) {
    return rules.stream()
        .filter(
            rule -> quoteOf(rule, grammar) != null && mentions(rule.body(), Set.of(inner.name())))
        .findFirst()
        .orElse(inner);
  }

  private static boolean repeats(Rule rule, Set<String> single) {
    List<Expr> repeated = new ArrayList<>();
    rule.body()
        .walk(
            part -> {
              if (part instanceof Expr.Repeat repeat && repeat.max() > 1) {
                repeated.add(part);
              }
            });
    for (Expr alternative : rule.alternatives()) {
      if (alternative.children().size() == 2 && mentions(alternative, Set.of(rule.name()))) {
        repeated.add(alternative);
      }
    }
    return repeated.stream().anyMatch(part -> mentions(part, single));
  }

  /** A list of expressions also repeats what may be a single letter. */
  private static boolean isSmall(Rule rule, Grammar grammar) {
    List<Rule> parts = grammar.reachableFrom(List.of(rule.name()));
    return parts.size() <= MOST_PARTS
        && parts.stream()
            .noneMatch(part -> !part.equals(rule) && mentions(part.body(), Set.of(rule.name())));
  }

  private static boolean mentions(Expr expr, Set<String> names) {
    return names.contains(nameOf(expr))
        || expr.children().stream().anyMatch(child -> mentions(child, names));
  }

  private static String nameOf(Expr expr) {
    return expr instanceof Expr.Reference use
        ? use.name()
        : expr instanceof Expr.Prose prose ? prose.text() : "";
  }
}
