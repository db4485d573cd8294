package dev.cyk.lexing;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the rules that spell a name or number out of characters, and so may be meant as tokens. */
final class SpeltWords {
  /** How many rules may stand between a word and its letters. */
  private static final int MOST_HOPS = 4;

  private final Grammar grammar;
  private final boolean spaced;
  private final Map<String, Boolean> letterRules = new HashMap<>();

  /** Takes whether the author puts spaces between symbols, and so expects them in the input. */
  SpeltWords(Grammar grammar, boolean spaced) {
    this.grammar = grammar;
    this.spaced = spaced;
  }

  /** Whether a rule is like {@code [0-9]+}, {@code 1*DIGIT} or {@code <n> <digit>}. */
  boolean include(Rule rule) {
    return repeatsCharacters(rule.body(), false)
        || rule.alternatives().stream().anyMatch(part -> recursOverLetters(part, rule));
  }

  private boolean repeatsCharacters(Expr expr, boolean repeated) {
    if (expr instanceof Expr.CharClass set) {
      return repeated && set.codePoints().size() > 1;
    } else if (repeated && isChoiceOfLetters(expr)) {
      return true;
    }
    boolean repeats =
        expr instanceof Expr.Repeat repeat
            ? repeat.max() > 1
            : repeated && (expr instanceof Expr.Choice || isOneWithOptions(expr));
    for (Expr child : expr.children()) {
      if (repeatsCharacters(child, repeats)) {
        return true;
      }
    }
    return false;
  }

  /** As in {@code '_'? digit}, which repeats digits too. */
  private static boolean isOneWithOptions(Expr expr) {
    int required = 0;
    for (Expr item : expr.children()) {
      required += item instanceof Expr.Repeat repeat && repeat.min() == 0 ? 0 : 1;
    }
    return expr instanceof Expr.Sequence && required == 1;
  }

  private boolean recursOverLetters(Expr alternative, Rule rule) {
    List<Expr> parts = alternative.children();
    return alternative instanceof Expr.Sequence
        && parts.size() == 2
        && ((isUseOf(rule, parts.get(0)) && isChoiceOfLetters(parts.get(1)))
            || (isUseOf(rule, parts.get(1)) && isChoiceOfLetters(parts.get(0))));
  }

  private static boolean isUseOf(Rule rule, Expr expr) {
    return expr instanceof Expr.Reference use && use.name().equals(rule.name());
  }

  private boolean isChoiceOfLetters(Expr expr) {
    return !spaced && !(expr instanceof Expr.Literal) && isLetter(expr, MOST_HOPS);
  }

  /** Whether an expression is one letter or digit out of some. */
  private boolean isLetter(Expr expr, int hops) {
    if (expr instanceof Expr.CharClass set) {
      return set.codePoints().contains('1')
          || set.codePoints().contains('a')
          || set.codePoints().contains('A');
    } else if (expr instanceof Expr.Literal literal) {
      return literal.text().length() == 1 && Words.isWordPart(literal.text().charAt(0));
    } else if (expr instanceof Expr.Reference use) {
      return hops > 0 && isLetterRule(use.name(), hops - 1);
    }
    return expr instanceof Expr.Choice
        && !expr.children().isEmpty()
        && expr.children().stream().allMatch(child -> isLetter(child, hops));
  }

  private boolean isLetterRule(String name, int hops) {
    Boolean known = letterRules.get(name);
    if (known == null) {
      Rule rule = grammar.rule(name);
      known = rule != null && rule.kind() != Rule.Kind.TOKEN && isLetter(rule.body(), hops);
      letterRules.put(name, known);
    }
    return known;
  }
}
