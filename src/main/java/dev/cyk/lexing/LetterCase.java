package dev.cyk.lexing;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Visible;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Applies a suite's {@code caseInsensitive} to literals. */
final class LetterCase {
  private final @Nullable Pattern pattern;
  private boolean used;

  LetterCase(@Nullable Pattern pattern) {
    this.pattern = pattern;
  }

  Grammar apply(Grammar grammar, Predicate<Rule> chosen) {
    return pattern == null
        ? grammar
        : grammar.withRules(
            grammar.rules().stream()
                .map(rule -> chosen.test(rule) ? rule.withBody(apply(rule.body())) : rule)
                .toList());
  }

  /** The expression, with each literal that the pattern matches whole taking any case. */
  Expr apply(Expr expr) {
    if (pattern == null) {
      return expr;
    }
    if (expr instanceof Expr.Literal literal && pattern.matcher(literal.text()).matches()) {
      used = true;
      return anyCase(literal);
    }
    return expr.mapChildren(this::apply);
  }

  /** A pattern that changed nothing is a mistake, and would let reject cases pass for nothing. */
  void checkUsed(Diagnostics diagnostics) {
    if (pattern != null && !used) {
      diagnostics.error(
          null,
          "<caseInsensitive> " + Visible.quoted(pattern.pattern()) + " matches no literal",
          "it must match a whole literal as the grammar spells it, without the quotes",
          "a literal that is only a part of a token always keeps its case");
    }
  }

  private static Expr anyCase(Expr.Literal literal) {
    String text = literal.text();
    if (text.codePoints().allMatch(codePoint -> cases(codePoint).size() == 1)) {
      return literal;
    }
    if (text.codePoints().allMatch(codePoint -> codePoint < 0x80 || cases(codePoint).size() == 1)) {
      return new Expr.Literal(text, true, literal.span());
    }
    return Expr.sequence(
        text.codePoints()
            .<Expr>mapToObj(codePoint -> new Expr.CharClass(cases(codePoint), literal.span()))
            .toList(),
        literal.span());
  }

  private static IntSet cases(int codePoint) {
    int upper = Character.toUpperCase(codePoint);
    return IntSet.of(codePoint, upper, Character.toLowerCase(upper));
  }
}
