package dev.cyk.notation.ebnf;

import dev.cyk.notation.CharClasses;
import dev.cyk.notation.CodePointSigns;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import java.util.Set;

/** Says what one pair of square brackets holds, in a file whose dialect is not named. */
final class SquareBrackets {
  private static final int LONGEST_LOOK = 200;

  /** The last three are a single word, which by itself does not tell a class from an option. */
  enum Content {
    CLASS,
    SYNTAX,
    /** The name of a rule. */
    NAME,
    /** What reads as a name, though no rule has it: {@code [sign]}. */
    WORD,
    /** What does not: {@code [eE]}, {@code [abc]}, {@code [nrt]}. */
    LETTERS;

    /** What it is in a file that has both classes and options. */
    boolean isClass() {
      return this == CLASS || this == LETTERS;
    }
  }

  private boolean wellFormed = true;
  private boolean blanks;
  private boolean range;
  private boolean literals;
  private boolean names;
  private String otherWord = "";

  private SquareBrackets() {}

  /** The distance to the closing bracket, or to the end of the line. */
  static int length(TextCursor opener) {
    int length = 1;
    while (length < LONGEST_LOOK && !opener.sees(length, "]\n")) {
      length++;
    }
    return length;
  }

  /** Takes whether rules are defined with a plain equals sign, as the W3C's never are. */
  static Content content(TextCursor opener, Set<String> ruleNames, boolean plainEquals) {
    TextCursor inside = opener.copy();
    inside.advance(1);
    int length = length(opener);
    if (inside.at("^") || inside.at("#x") || CodePointSigns.atPaddedSlip(inside)) {
      return Content.CLASS;
    } else if (opener.peek(length) == '\n') {
      return Content.SYNTAX;
    }
    SquareBrackets pair = new SquareBrackets();
    pair.readAsSyntax(inside, ruleNames);
    boolean padded = opener.peek(1) == ' ';
    if (padded && (pair.literals || pair.names) && (pair.wellFormed || !pair.range)) {
      return Content.SYNTAX;
    } else if (pair.range && (!pair.literals || !pair.wellFormed)) {
      return Content.CLASS;
    } else if (!pair.wellFormed) {
      return plainEquals ? Content.SYNTAX : Content.CLASS;
    } else if (pair.literals || (pair.blanks && pair.names)) {
      return Content.SYNTAX;
    } else if (!pair.names && pair.otherWord.isEmpty()) {
      return opener.at("[[[") ? Content.SYNTAX : Content.CLASS;
    } else if (plainEquals || (padded && opener.peek(length - 1) == ' ')) {
      return Content.SYNTAX;
    } else if (pair.otherWord.isEmpty()) {
      return Content.NAME;
    }
    return readsAsName(pair.otherWord) ? Content.WORD : Content.LETTERS;
  }

  /** A list of letters has no vowel, or is in order, or has some letter in both cases. */
  private static boolean readsAsName(String word) {
    boolean vowel = false;
    boolean ordered = true;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      vowel |= "aeiouAEIOU".indexOf(letter) >= 0;
      ordered &= i == 0 || word.charAt(i - 1) < letter;
      if (i > 0 && Character.isLetter(letter) && (letter ^ word.charAt(i - 1)) == 'a' - 'A') {
        return false;
      }
    }
    return vowel && !ordered;
  }

  private void readAsSyntax(TextCursor cursor, Set<String> ruleNames) {
    int limit = cursor.position() + LONGEST_LOOK;
    while (!cursor.sees(0, "]\n") && cursor.position() < limit) {
      int start = cursor.position();
      if (cursor.sees(0, "'\"") && skipLiteral(cursor)) {
        literals = true;
      } else if (Names.isPart(cursor.peek())) {
        while (Names.isPart(cursor.peek()) || cursor.at("-")) {
          cursor.advance(1);
        }
        String word = Typography.name(cursor.spanFrom(start).text());
        if (ruleNames.contains(word)) {
          names = true;
        } else {
          otherWord = word.length() > otherWord.length() ? word : otherWord;
          range |= CharClasses.holdsRange(word);
        }
      } else {
        blanks |= cursor.at(" ");
        wellFormed &= cursor.sees(0, " |,(){}[*+?.…-<>");
        cursor.advance(1);
      }
    }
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
