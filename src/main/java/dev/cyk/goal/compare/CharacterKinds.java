package dev.cyk.goal.compare;

import dev.cyk.text.Visible;

/** Characters that a parser is likely to treat alike. */
final class CharacterKinds {
  private CharacterKinds() {}

  static String of(int codePoint) {
    if (Character.isISOControl(codePoint)) {
      return "a control character";
    } else if (codePoint > '~') {
      return Character.isDigit(codePoint)
          ? "a digit beyond ASCII"
          : isBlank(codePoint) ? "a space or mark beyond ASCII" : "a character beyond ASCII";
    } else if (Character.isLetter(codePoint)) {
      return Character.isUpperCase(codePoint) ? "an upper-case letter" : "a lower-case letter";
    }
    return Character.isDigit(codePoint) ? "a digit" : Visible.character(codePoint);
  }

  /** Whether some language takes it for white space. */
  static boolean isBlank(int codePoint) {
    return Character.isISOControl(codePoint)
        || Character.isSpaceChar(codePoint)
        || Character.getType(codePoint) == Character.FORMAT;
  }

  /** Whether it is there for its value, as in a number or a name, and not for its kind. */
  static boolean isPlain(int codePoint) {
    return (codePoint >= '0' && codePoint <= '9') || (codePoint >= 'a' && codePoint <= 'z');
  }
}
