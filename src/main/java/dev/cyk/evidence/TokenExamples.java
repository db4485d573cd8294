package dev.cyk.evidence;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lexer;
import dev.cyk.text.Budget;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Short texts that a token's rule derives. The lexer may still give them to another token. */
final class TokenExamples {
  /** The characters to take from a class, for each of a token's examples. */
  private static final List<String> PREFERENCES = List.of("xX1 \n", "qQ2_\n");

  private static final int LONGEST = 60;

  private final Lexer lexer;
  private final Budget budget;
  private final Map<String, Map<String, String>> ruleTexts = new HashMap<>();

  TokenExamples(Lexer lexer, Budget budget) {
    this.lexer = lexer;
    this.budget = budget;
  }

  Set<String> of(int terminal) {
    Set<String> texts = new LinkedHashSet<>();
    Expr spelling = lexer.lexicon().spellings().get(terminal);
    if (spelling != null) {
      for (String preference : PREFERENCES) {
        String text =
            shortest(spelling, preference, ruleTexts.computeIfAbsent(preference, this::ofRules));
        if (text != null && !text.isEmpty()) {
          texts.add(text);
        }
      }
    }
    return texts;
  }

  private Map<String, String> ofRules(String preference) {
    Map<String, String> known = new HashMap<>();
    for (int before = -1; before < known.size(); ) {
      before = known.size();
      for (Rule rule : lexer.lexicon().rules().rules()) {
        String text =
            known.containsKey(rule.name()) ? null : shortest(rule.body(), preference, known);
        if (text != null) {
          known.put(rule.name(), text);
        }
      }
    }
    return known;
  }

  /** Null if it needs a rule with no known text, or is long. */
  private @Nullable String shortest(Expr expr, String preference, Map<String, String> known) {
    budget.spend(1);
    if (expr instanceof Expr.Literal literal) {
      return literal.text();
    } else if (expr instanceof Expr.Reference use) {
      return known.get(use.name());
    } else if (expr instanceof Expr.CharClass set) {
      return member(set.codePoints(), preference);
    } else if (expr instanceof Expr.Repeat repeat) {
      String item = repeat.min() == 0 ? "" : shortest(repeat.item(), preference, known);
      return item == null || (long) item.length() * repeat.min() > LONGEST
          ? null
          : item.repeat(repeat.min());
    }
    boolean choice = expr instanceof Expr.Choice;
    String text = choice ? null : "";
    for (Expr child : expr.children()) {
      String part = shortest(child, preference, known);
      if (!choice) {
        text = text == null || part == null || text.length() > LONGEST ? null : text + part;
      } else if (part != null && (text == null || part.length() < text.length())) {
        text = part;
      }
    }
    return text;
  }

  private static @Nullable String member(IntSet set, String preference) {
    return set.isEmpty()
        ? null
        : Character.toString(
            preference.chars().filter(set::contains).findFirst().orElse(set.first(0)));
  }
}
