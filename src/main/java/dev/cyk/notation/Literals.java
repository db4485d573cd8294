package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Literal;
import dev.cyk.grammar.IntSet;
import dev.cyk.notation.Backslashes.Meaning;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import org.jspecify.annotations.Nullable;

/** Reads text in quotes, and makes the expressions for single characters. */
public final class Literals {
  private static final String ESCAPE_LETTERS = "nrtfvb0\\'\"";
  private static final String ESCAPED = "\n\r\t\f\013\b\0\\'\"";

  private Literals() {}

  /**
   * Takes the literal that opens at the cursor, or stays there and gives null if it is not closed
   * in its line. A straight quote is closed only by its like, so that it can hold curly ones.
   */
  public static @Nullable Literal takeIfClosed(TextCursor cursor, Meaning backslash) {
    TextCursor ahead = cursor.copy();
    char quote = cursor.peek();
    boolean straight = cursor.codePoint() == quote;
    StringBuilder text = new StringBuilder();
    ahead.advance(1);
    while (ahead.peek() != '\n') {
      if (straight ? ahead.codePoint() == quote : closesCurly(ahead, quote, text.isEmpty())) {
        int start = cursor.position();
        cursor.moveTo(ahead.position() + 1);
        return new Literal(text.toString(), false, cursor.spanFrom(start));
      }
      text.appendCodePoint(takeCharacter(ahead, backslash));
    }
    return null;
  }

  public static @Nullable Literal takeIfClosed(TextCursor cursor, boolean escapes) {
    return takeIfClosed(cursor, escapes ? Meaning.USUAL_ESCAPES : Meaning.PLAIN);
  }

  /** Lua's manual writes an apostrophe as a straight quote between two curly ones. */
  private static boolean closesCurly(TextCursor cursor, char quote, boolean first) {
    return cursor.peek() == quote && !(first && cursor.peek(1) == quote);
  }

  /** Takes the literal that opens at the cursor. */
  public static Literal take(TextCursor cursor, Meaning backslash) {
    Literal literal = takeIfClosed(cursor, backslash);
    if (literal == null) {
      throw unclosed(cursor);
    }
    return literal;
  }

  public static Literal take(TextCursor cursor, boolean escapes) {
    return take(cursor, escapes ? Meaning.USUAL_ESCAPES : Meaning.PLAIN);
  }

  /** The error for the quote at the cursor, which names a curly quote that was to close it. */
  public static DiagnosticException unclosed(TextCursor cursor) {
    TextCursor ahead = cursor.copy();
    Span opener = ahead.takeSpan(1);
    while (ahead.peek() != '\n' && ahead.peek() != cursor.peek()) {
      ahead.advance(1);
    }
    if (ahead.peek() != '\n' && ahead.codePoint() != cursor.peek()) {
      return ahead.unexpected("close the literal with " + cursor.peek() + ", as it was opened");
    }
    return new DiagnosticException(
        opener, "the quote " + Visible.named(cursor.codePoint()) + " is not closed in its line");
  }

  /** Takes one character or escape. */
  static int takeCharacter(TextCursor cursor, Meaning backslash) {
    int codePoint = cursor.codePoint();
    cursor.advance(Character.charCount(codePoint));
    if (backslash == Meaning.PLAIN || codePoint != '\\') {
      return codePoint;
    }
    if (cursor.at("u{") && hasDigits(cursor, 2, 1, 16)) {
      cursor.advance(2);
      int value = cursor.takeCodePoint(16);
      if (!cursor.take("}")) {
        throw cursor.unexpected("close the escape with }");
      }
      return value;
    }
    int digits = cursor.at("x") ? 2 : cursor.at("u") ? 4 : cursor.at("U") ? 8 : 0;
    if (digits > 0 && hasDigits(cursor, 1, digits, 16)) {
      cursor.advance(1);
      return number(cursor.takeSpan(digits), 16);
    } else if (hasDigits(cursor, 0, 3, 8)) {
      return number(cursor.takeSpan(3), 8);
    }
    int known = ESCAPE_LETTERS.indexOf(cursor.peek());
    if (known < 0) {
      return backslash == Meaning.ALWAYS_ESCAPES ? takeEscaped(cursor) : '\\';
    }
    cursor.advance(1);
    return ESCAPED.charAt(known);
  }

  /** A sign after a backslash is itself. A letter could be anything. */
  private static int takeEscaped(TextCursor cursor) {
    int codePoint = cursor.codePoint();
    if (cursor.take("a")) {
      return 7;
    } else if (cursor.peek() == '\n' || Character.isLetterOrDigit(codePoint)) {
      int start = cursor.position() - 1;
      cursor.advance(cursor.peek() == '\n' ? 0 : Character.charCount(codePoint));
      Span span = cursor.spanFrom(start);
      throw new DiagnosticException(
          span,
          "unknown escape " + span.text(),
          "set <escapes> to false if a backslash is a character");
    }
    cursor.advance(Character.charCount(codePoint));
    return codePoint;
  }

  private static boolean hasDigits(TextCursor cursor, int distance, int count, int radix) {
    for (int i = distance; i < distance + count; i++) {
      if (cursor.peek(i) >= 0x80 || Character.digit(cursor.peek(i), radix) < 0) {
        return false;
      }
    }
    return true;
  }

  private static int number(Span digits, int radix) {
    long value = Long.parseLong(digits.text(), radix);
    if (value > Character.MAX_CODE_POINT) {
      throw new DiagnosticException(digits, "this escape is beyond U+10FFFF");
    }
    return (int) value;
  }

  /** One character. A surrogate is a class, so that two of them never join into a pair. */
  public static Expr character(int codePoint, Span span) {
    return Character.getType(codePoint) == Character.SURROGATE
        ? range(codePoint, codePoint, span)
        : new Literal(Character.toString(codePoint), false, span);
  }

  public static Expr.CharClass range(int first, int last, Span span) {
    if (first > last) {
      throw new DiagnosticException(
          span,
          "this range runs backwards, from "
              + Visible.character(first)
              + " to "
              + Visible.character(last));
    }
    return new Expr.CharClass(IntSet.range(first, last), span);
  }

  /** The code point of a literal of exactly one, or -1. */
  public static int single(Expr expr) {
    if (expr instanceof Literal literal && !literal.text().isEmpty()) {
      int first = literal.text().codePointAt(0);
      return literal.text().length() == Character.charCount(first) ? first : -1;
    }
    return -1;
  }
}
