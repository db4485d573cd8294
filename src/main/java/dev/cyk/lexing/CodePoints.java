package dev.cyk.lexing;

import java.util.Arrays;

/**
 * A text by the index of its code points. It needs no memory unless the text has surrogate pairs.
 */
final class CodePoints {
  private final String text;

  /** The text without the second half of each pair. */
  private final String firstChars;

  /** The indexes of the code points that are pairs, in order. */
  private final int[] pairs;

  CodePoints(String text) {
    this.text = text;
    pairs = new int[text.length() - text.codePointCount(0, text.length())];
    if (pairs.length == 0) {
      firstChars = text;
      return;
    }
    char[] chars = new char[text.length() - pairs.length];
    for (int index = 0, seen = 0; index < chars.length; index++) {
      chars[index] = text.charAt(index + seen);
      if (Character.isSupplementaryCodePoint(text.codePointAt(index + seen))) {
        pairs[seen++] = index;
      }
    }
    firstChars = new String(chars);
  }

  int size() {
    return firstChars.length();
  }

  int get(int index) {
    char first = firstChars.charAt(index);
    return Character.isHighSurrogate(first) ? text.codePointAt(offset(index)) : first;
  }

  /** The UTF-16 offset of a code point, or of the text's end. */
  int offset(int index) {
    int found = Arrays.binarySearch(pairs, index);
    return index + (found >= 0 ? found : -found - 1);
  }
}
