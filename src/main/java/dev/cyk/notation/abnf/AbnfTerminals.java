package dev.cyk.notation.abnf;

import dev.cyk.grammar.Expr;
import dev.cyk.notation.Literals;
import dev.cyk.notation.TextCursor;
import dev.cyk.text.IntList;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads quoted strings and numeric values. */
final class AbnfTerminals {
  private AbnfTerminals() {}

  /** Takes what starts with a double quote or a percent sign. */
  static Expr take(TextCursor cursor) {
    int start = cursor.position();
    if (!cursor.take("%")) {
      return string(cursor, start, true);
    }
    char kind = Character.toLowerCase(cursor.peek());
    if ("sibdx".indexOf(kind) < 0) {
      throw cursor.unexpected("% is followed by x, d or b for a value, or by s or i for a string");
    }
    cursor.advance(1);
    return kind == 's' || kind == 'i'
        ? string(cursor, start, kind == 'i')
        : value(cursor, start, kind == 'x' ? 16 : kind == 'd' ? 10 : 2);
  }

  private static Expr string(TextCursor cursor, int start, boolean ignoreCase) {
    if (!cursor.at("\"")) {
      throw cursor.unexpected("a string in double quotes belongs here");
    }
    int content = cursor.position() + 1;
    String text = Literals.take(cursor, false).text();
    boolean letters = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        String value = Integer.toHexString(text.codePointAt(i)).toUpperCase(Locale.ROOT);
        throw new TextCursor(cursor.source(), content + i)
            .unexpected("a string holds only printable ASCII; if this is meant, write %x" + value);
      }
      letters |= Character.isLetter(c);
    }
    return new Expr.Literal(text, ignoreCase && letters, cursor.spanFrom(start));
  }

  private static Expr value(TextCursor cursor, int start, int radix) {
    IntList values = new IntList();
    values.add(cursor.takeCodePoint(radix));
    if (cursor.take("-")) {
      int last = cursor.takeCodePoint(radix);
      return Literals.range(values.get(0), last, end(cursor, start));
    }
    while (cursor.take(".")) {
      values.add(cursor.takeCodePoint(radix));
    }
    Span span = end(cursor, start);
    List<Expr> characters = new ArrayList<>();
    boolean surrogates = false;
    for (int value : values.toArray()) {
      characters.add(Literals.character(value, span));
      surrogates |= Character.getType(value) == Character.SURROGATE;
    }
    return surrogates
        ? Expr.sequence(characters, span)
        : new Expr.Literal(new String(values.toArray(), 0, values.size()), false, span);
  }

  private static Span end(TextCursor cursor, int start) {
    if (Character.isLetterOrDigit(cursor.peek()) || cursor.sees(0, ".-")) {
      throw cursor.unexpected("a value is written %x41, %x41-5A or %x41.42.43");
    }
    return cursor.spanFrom(start);
  }
}
