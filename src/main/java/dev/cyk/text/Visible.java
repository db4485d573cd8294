package dev.cyk.text;

import java.util.List;
import java.util.Locale;

/** Shows text so that nothing in it is hidden, and nothing acts on a terminal. */
public final class Visible {
  private Visible() {}

  /** Whether a character draws itself: no control, format, surrogate or odd space. */
  public static boolean isPlain(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> codePoint == ' ';
      default -> true;
    };
  }

  /** One line of text, with the escapes of the {@code .cases} format for what is not plain. */
  public static String text(String text) {
    int plain = 0;
    while (plain < text.length()
        && text.charAt(plain) >= ' '
        && text.charAt(plain) < 0x7F
        && text.charAt(plain) != '#') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length()).append(text, 0, plain);
    for (int i = plain; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      switch (codePoint) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        case '#' -> shown.append(endsCommandMark(text, i) ? escape('#') : "#");
        default -> {
          if (isPlain(codePoint)) {
            shown.appendCodePoint(codePoint);
          } else {
            shown.append(escape(codePoint));
          }
        }
      }
    }
    return shown.toString();
  }

  /** The escape for any character. */
  public static String escape(int codePoint) {
    return "\\u{" + hex(codePoint) + "}";
  }

  /** CI runners obey {@code ##[}, {@code ##vso[} and the like anywhere in a line. */
  private static boolean endsCommandMark(String text, int after) {
    int bracket = after;
    while (bracket < text.length() && Character.isLetter(text.charAt(bracket))) {
      bracket++;
    }
    return text.startsWith("##", after - 2) && text.startsWith("[", bracket);
  }

  /** The text in quotes: {@code 'if'}, {@code "'"}, {@code '\n'}. */
  public static String quoted(String text) {
    char quote = text.contains("'") && !text.contains("\"") ? '"' : '\'';
    return quote + text(text) + quote;
  }

  /** One character, briefly: {@code 'a'}, {@code '\n'}, {@code U+00A0}. */
  public static String character(int codePoint) {
    boolean readable =
        isPlain(codePoint) || codePoint == '\n' || codePoint == '\r' || codePoint == '\t';
    return readable ? quoted(Character.toString(codePoint)) : number(codePoint);
  }

  /** One character, with its Unicode name unless it is ASCII: {@code U+00A0 (no-break space)}. */
  public static String named(int codePoint) {
    String name = codePoint < 0x80 ? null : Character.getName(codePoint);
    if (name == null) {
      return character(codePoint);
    }
    String lower = name.toLowerCase(Locale.ROOT);
    return isPlain(codePoint)
        ? character(codePoint) + " (" + number(codePoint) + ", " + lower + ")"
        : number(codePoint) + " (" + lower + ")";
  }

  /** The text, cut to at most this many code points, the last three of them dots. */
  public static String shortened(String text, int most) {
    if (text.length() <= most
        || (text.length() <= 2L * most && text.codePointCount(0, text.length()) <= most)) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, Math.max(1, most - 3))) + "...";
  }

  /** {@code 1 rule}, {@code 2 rules}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** {@code a, b or c}, for the conjunction {@code or}. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  private static String number(int codePoint) {
    String digits = hex(codePoint);
    return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  private static String hex(int codePoint) {
    return Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
  }
}
