package dev.cyk.notation.ebnf;

import dev.cyk.grammar.Expr;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.Span;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Square brackets that point elsewhere, as specifications write them, and so are no class. */
final class Links {
  private Links() {}

  /**
   * Takes {@code [http://…]}, {@code [RFC 3986]} or {@code [see …]} as prose, and Markdown's {@code
   * [Name](#name)} as the name. Anything else it leaves.
   */
  static @Nullable Lexeme take(TextCursor cursor, Set<String> names) {
    int length = SquareBrackets.length(cursor);
    if (cursor.peek(length) != ']' || length < 2) {
      return null;
    }
    TextCursor ahead = cursor.copy();
    String text = Typography.name(ahead.takeSpan(length + 1).text().substring(1, length));
    if (isMarkdown(ahead) && !text.isEmpty() && Character.isLetter(text.charAt(0))) {
      Span span = cursor.takeSpan(ahead.position() - cursor.position());
      return isAddress(text)
          ? Lexeme.of(new Expr.Prose(text, span))
          : new Lexeme(Lexeme.Kind.NAME, text, span);
    }
    return isAddress(text)
            || (isCitation(text)
                && !names.contains(text.split(" ", -1)[0])
                && !names.contains(text))
        ? Lexeme.of(new Expr.Prose(text, cursor.takeSpan(length + 1)))
        : null;
  }

  /** Moves past a target in parentheses, if one follows. */
  private static boolean isMarkdown(TextCursor cursor) {
    int start = cursor.position();
    if (!cursor.take("(")) {
      return false;
    }
    while (!cursor.sees(0, " \n()[]'\"|")) {
      cursor.advance(1);
    }
    String target = cursor.spanFrom(start + 1).text();
    return cursor.take(")")
        && (isAddress(target)
            || target.matches("[\\w./-]*#(?!x\\p{XDigit}+\\b)\\p{L}.*|[\\w./-]+\\.(md|html)"));
  }

  private static boolean isAddress(String text) {
    return text.startsWith("www.")
        || (text.contains("://") && text.matches("([\\p{L}\\d:,. ]* )?[a-z]{3,}://\\w.*"));
  }

  private static boolean isCitation(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.startsWith("see ")
        || lower.startsWith("see:")
        || ((text.startsWith("RFC") || text.startsWith("ISO") || text.startsWith("BCP"))
            && text.matches("...[ -]?\\d{2,}\\b.*"));
  }
}
