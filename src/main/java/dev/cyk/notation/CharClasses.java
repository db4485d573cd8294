package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.notation.Backslashes.Meaning;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads character classes as the W3C writes them: {@code [a-z_]}, {@code [^#x0-#x1F"]}. */
public final class CharClasses {
  private final TextCursor cursor;
  private final Meaning backslash;
  private final @Nullable CodePointSigns codePoints;
  private final Span opener;
  private boolean hasSlip;

  private CharClasses(TextCursor cursor, Meaning backslash, @Nullable CodePointSigns codePoints) {
    this.cursor = cursor;
    this.backslash = backslash;
    this.codePoints = codePoints;
    opener = cursor.takeSpan(1);
  }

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

  /** Takes the class that opens at the cursor. Without code points, a number sign is itself. */
  public static Expr take(
      TextCursor cursor, Meaning backslash, @Nullable CodePointSigns codePoints) {
    return new CharClasses(cursor, backslash, codePoints).take();
  }

  private Expr take() {
    boolean negated = cursor.take("^");
    if (cursor.at("]")) {
      throw cursor.unexpected("a class needs a character; write #x5D for ']' and #x5E for '^'");
    }
    IntSet.Builder members = new IntSet.Builder();
    while (!cursor.take("]")) {
      if (backslash == Meaning.ALWAYS_ESCAPES && cursor.at("\\") && cursor.sees(1, "dDsSwW")) {
        members.add(shorthand(cursor.peek(1)));
        cursor.advance(2);
        continue;
      }
      int start = cursor.position();
      int first = member();
      int last = first;
      if (cursor.at("-") && cursor.peek(1) != ']') {
        cursor.advance(1);
        last = member();
      }
      members.add(Literals.range(first, last, cursor.spanFrom(start)).codePoints());
    }
    IntSet set = negated ? IntSet.ALL_CODE_POINTS.minus(members.build()) : members.build();
    return new Expr.CharClass(set, cursor.spanFrom(opener.start()));
  }

  /** Digits, spaces or word characters, as in a regular expression. */
  private static IntSet shorthand(char letter) {
    IntSet.Builder set = new IntSet.Builder();
    switch (Character.toLowerCase(letter)) {
      case 'd' -> set.add('0', '9');
      case 's' -> set.add('\t', '\r').add(' ', ' ');
      default -> set.add('0', '9').add('A', 'Z').add('_', '_').add('a', 'z');
    }
    return Character.isUpperCase(letter) ? IntSet.ALL_CODE_POINTS.minus(set.build()) : set.build();
  }

  private int member() {
    if (cursor.peek() == '\n') {
      throw new DiagnosticException(opener, "this '[' is not closed in its line");
    } else if (codePoints != null
        && (CodePointSigns.at(cursor) || CodePointSigns.atSlipInClass(cursor, hasSlip))) {
      hasSlip |= !CodePointSigns.at(cursor);
      return codePoints.take(cursor);
    } else if (backslash != Meaning.PLAIN && cursor.at("\\") && cursor.sees(1, "[]^-")) {
      cursor.advance(1);
    } else if (codePoints != null && cursor.codePoint() >= 0x80 && cursor.sees(0, "- '\"")) {
      String value = Integer.toHexString(cursor.codePoint()).toUpperCase(Locale.ROOT);
      throw cursor.unexpected("type the plain character, or write #x" + value + " if it is meant");
    }
    return Literals.takeCharacter(cursor, backslash);
  }
}
