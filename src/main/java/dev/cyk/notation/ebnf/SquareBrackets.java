package dev.cyk.notation.ebnf;

import dev.cyk.notation.CharClasses;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import java.util.Set;

/** Tells the class {@code [abc]} of the W3C from the optional part {@code [abc]} of the others. */
final class SquareBrackets {
  private static final int LONGEST_LOOK = 200;
  private static final int LONGEST_LIST_OF_LETTERS = 3;

  /** What one pair of brackets holds, if it is taken as syntax. */
  private static final class Content {
    boolean wellFormed = true;
    boolean blanks;
    boolean range;
    int literals;
    int names;
    int otherWords;
    int longestWord;
  }

  private final Set<String> names;
  private int classes;
  private int options;
  private boolean doubts;
  private boolean surveyed;

  SquareBrackets(Set<String> names) {
    this.names = names;
  }

  /** Braces go with optional parts in square brackets. */
  void noteBrace() {
    options++;
  }

  /** Ends the first reading of a file, and says whether a second could decide otherwise. */
  boolean endSurvey() {
    surveyed = true;
    return doubts;
  }

  /** Takes whether rules are defined with a plain equals sign, as the W3C's never are. */
  boolean opensClass(TextCursor cursor, boolean plainEquals) {
    if (cursor.at("[^") || cursor.at("[#x")) {
      return count(true);
    }
    int length = 1;
    while (length < LONGEST_LOOK && !cursor.sees(length, "]\n")) {
      length++;
    }
    if (cursor.peek(length) == '\n') {
      return count(false);
    }
    Content content = content(cursor);
    int words = content.names + content.otherWords;
    boolean padded = cursor.peek(1) == ' ';
    if (padded && content.literals + content.names > 0 && (content.wellFormed || !content.range)) {
      return count(false);
    } else if (content.range && (content.literals == 0 || !content.wellFormed)) {
      return count(true);
    } else if (!content.wellFormed) {
      return count(!plainEquals);
    } else if (content.literals > 0 || (content.blanks && content.names > 0)) {
      return count(false);
    } else if (words == 0 || plainEquals) {
      return count(words == 0 && !cursor.at("[[["));
    } else if (padded && cursor.peek(length - 1) == ' ') {
      return count(false);
    }
    doubts = true;
    return !surveyed || settle(content, cursor.copy().takeSpan(length + 1));
  }

  /** Decides for a word in brackets by what the rest of the file does. */
  private boolean settle(Content content, Span span) {
    if (content.otherWords > 0) {
      return options == 0 || (classes > 0 && content.longestWord <= LONGEST_LIST_OF_LETTERS);
    } else if (options > 0
        ? classes == 0 || content.longestWord > 1
        : classes == 0 && content.longestWord > 1) {
      return false;
    }
    throw new DiagnosticException(
        span,
        span.text() + " may be a class of characters, or a rule that is optional",
        "write the rule with ? after it, or start the class with a character in the form #x41");
  }

  private boolean count(boolean isClass) {
    if (!surveyed) {
      classes += isClass ? 1 : 0;
      options += isClass ? 0 : 1;
    }
    return isClass;
  }

  private Content content(TextCursor opener) {
    Content content = new Content();
    TextCursor cursor = opener.copy();
    int limit = cursor.position() + LONGEST_LOOK;
    for (cursor.advance(1); !cursor.sees(0, "]\n") && cursor.position() < limit; ) {
      int start = cursor.position();
      if (cursor.sees(0, "'\"") && skipLiteral(cursor)) {
        content.literals++;
      } else if (Names.isPart(cursor.peek())) {
        while (Names.isPart(cursor.peek()) || cursor.at("-")) {
          cursor.advance(1);
        }
        String word = Typography.name(cursor.spanFrom(start).text());
        boolean known = names.contains(word);
        content.names += known ? 1 : 0;
        content.otherWords += known ? 0 : 1;
        content.range |= !known && CharClasses.holdsRange(word);
        content.longestWord = Math.max(content.longestWord, word.length());
      } else {
        content.blanks |= cursor.at(" ");
        content.wellFormed &= cursor.sees(0, " |,(){}[*+?.…-<>");
        cursor.advance(1);
      }
    }
    return content;
  }

  /** The quotes of {@code ["] [^"]} pair up too, but around what no author would quote. */
  private static boolean skipLiteral(TextCursor cursor) {
    int length = 1;
    while (length < LONGEST_LOOK && !cursor.sees(length, "\n" + cursor.peek())) {
      length++;
    }
    if (cursor.peek(length) != cursor.peek()) {
      return false;
    }
    String text = cursor.copy().takeSpan(length).text();
    int closer = text.indexOf(']');
    if (closer >= 0 && (text.indexOf(' ', closer) >= 0 || text.indexOf('[', closer) >= 0)) {
      return false;
    }
    cursor.advance(length + 1);
    return true;
  }
}
