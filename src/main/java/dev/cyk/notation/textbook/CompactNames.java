package dev.cyk.notation.textbook;

import dev.cyk.notation.Typography;

/** The names of a compact grammar: a capital, then a subscript or digits, then primes. */
final class CompactNames {
  private CompactNames() {}

  static boolean isName(String word) {
    return !word.isEmpty()
        && Character.isUpperCase(word.codePointAt(0))
        && longestEnd(word, 0) == word.length();
  }

  /** Whether a name can end with this character although it is no letter or digit. */
  static boolean isSuffix(char c) {
    return c == '\'' || c == '}' || isSubscript(c);
  }

  /** The end of the longest text with a name's shape that starts with the capital at an index. */
  static int longestEnd(String word, int start) {
    int end = start + Character.charCount(word.codePointAt(start));
    int subscript = subscriptEnd(word, end);
    end =
        subscript > end && !Character.isDigit(word.charAt(subscript - 1))
            ? subscript
            : digitsEnd(word, subscript);
    return primesEnd(word, end);
  }

  /** The end of the shortest name there: digits may be terminals, subscripts and primes not. */
  static int shortestEnd(String word, int start) {
    int letter = start + Character.charCount(word.codePointAt(start));
    return primesEnd(word, subscriptEnd(word, letter));
  }

  private static int subscriptEnd(String word, int from) {
    int end = word.startsWith("'", from) ? primesEnd(word, from) : from;
    if (word.startsWith("_{", end)) {
      int close = end + 2;
      while (close < word.length() && "{}".indexOf(word.charAt(close)) < 0) {
        close++;
      }
      return word.startsWith("}", close) ? close + 1 : from;
    } else if (word.startsWith("_", end) && end + 1 < word.length()) {
      return end + 2;
    }
    while (end < word.length() && isSubscript(word.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int digitsEnd(String word, int from) {
    int end = from;
    while (end < word.length() && Character.isDigit(word.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int primesEnd(String word, int from) {
    int end = from;
    while (word.startsWith("'", end)) {
      end++;
    }
    return end;
  }

  private static boolean isSubscript(char c) {
    return (c >= '₀' && c <= '₉') || (c >= 'ₐ' && c <= 'ₜ') || Typography.isMark(c);
  }
}
