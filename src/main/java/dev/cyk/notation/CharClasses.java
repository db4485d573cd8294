package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import java.util.Locale;

/** Reads character classes as the W3C writes them: {@code [a-z_]}, {@code [^#x0-#x1F"]}. */
public final class CharClasses {
  private CharClasses() {}

  /** Whether text holds a range that no name with a hyphen would: {@code 0-9}, {@code a-z}. */
  public static boolean holdsRange(String text) {
    for (int i = text.indexOf('-', 1);
        i > 0 && i + 1 < text.length();
        i = text.indexOf('-', i + 1)) {
      char first = text.charAt(i - 1);
      char last = text.charAt(i + 1);
      boolean alike =
          Character.isLetterOrDigit(first) && Character.getType(first) == Character.getType(last);
      boolean alone = i == 1 && (text.length() == 3 || text.startsWith("-", 4));
      boolean usual =
          Character.isDigit(first) || ("aA".indexOf(first) >= 0 && "fzFZ".indexOf(last) >= 0);
      if (alike && (alone || (usual && first < last))) {
        return true;
      }
    }
    return false;
  }

  /** Takes the class that opens at the cursor. */
  public static Expr take(TextCursor cursor, boolean escapes) {
    Span opener = cursor.takeSpan(1);
    boolean negated = cursor.take("^");
    if (cursor.at("]")) {
      throw cursor.unexpected("a class needs a character; write #x5D for ']' and #x5E for '^'");
    }
    IntSet.Builder members = new IntSet.Builder();
    while (!cursor.take("]")) {
      int start = cursor.position();
      int first = member(cursor, opener, escapes);
      int last = first;
      if (cursor.at("-") && cursor.peek(1) != ']') {
        cursor.advance(1);
        last = member(cursor, opener, escapes);
      }
      members.add(Literals.range(first, last, cursor.spanFrom(start)).codePoints());
    }
    IntSet set = negated ? IntSet.ALL_CODE_POINTS.minus(members.build()) : members.build();
    return new Expr.CharClass(set, cursor.spanFrom(opener.start()));
  }

  /** Whether {@code #x} and a hexadecimal digit stand at the cursor. */
  public static boolean atCodePoint(TextCursor cursor) {
    return cursor.at("#x") && cursor.sees(2, "0123456789abcdefABCDEF");
  }

  private static int member(TextCursor cursor, Span opener, boolean escapes) {
    if (cursor.peek() == '\n') {
      throw new DiagnosticException(opener, "this '[' is not closed in its line");
    } else if (atCodePoint(cursor)) {
      cursor.advance(2);
      return cursor.takeCodePoint(16);
    } else if (escapes && cursor.at("\\") && cursor.sees(1, "[]^-")) {
      cursor.advance(1);
    } else if (cursor.codePoint() >= 0x80 && cursor.sees(0, "- '\"")) {
      String value = Integer.toHexString(cursor.codePoint()).toUpperCase(Locale.ROOT);
      throw cursor.unexpected("type the plain character, or write #x" + value + " if it is meant");
    }
    return Literals.takeCharacter(cursor, escapes);
  }
}
