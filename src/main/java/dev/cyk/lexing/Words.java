package dev.cyk.lexing;

import java.util.BitSet;

/**
 * Words: runs of letters, digits and underscores that hold a letter. Scripts that are written
 * without spaces have none.
 */
final class Words {
  private Words() {}

  /** The offsets that have a part of the same word on either side. */
  static BitSet insides(String text) {
    BitSet insides = new BitSet();
    int start = 0;
    boolean hasLetter = false;
    for (int at = 0; at <= text.length(); ) {
      int codePoint = at < text.length() ? text.codePointAt(at) : ' ';
      int next = at + Character.charCount(codePoint);
      if (isWordPart(codePoint)) {
        hasLetter |= Character.isLetter(codePoint);
      } else {
        if (hasLetter) {
          insides.set(text.offsetByCodePoints(start, 1), at);
        }
        start = next;
        hasLetter = false;
      }
      at = next;
    }
    return insides;
  }

  static boolean isWordPart(int codePoint) {
    if (codePoint < 0x80) {
      return Character.isLetterOrDigit(codePoint) || codePoint == '_';
    }
    boolean thaiOrLao = codePoint >= 0x0E00 && codePoint <= 0x0EFF;
    boolean kana = codePoint >= 0x3040 && codePoint <= 0x30FF;
    int type = Character.getType(codePoint);
    return (Character.isLetterOrDigit(codePoint)
            || type == Character.NON_SPACING_MARK
            || type == Character.COMBINING_SPACING_MARK)
        && !(thaiOrLao || kana || Character.isIdeographic(codePoint));
  }
}
