package dev.cyk.notation.document;

import dev.cyk.notation.Literals;
import dev.cyk.notation.PageBreaks;
import dev.cyk.notation.TextCursor;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces lines in any notation to names and signs: no comments, and each literal is "". */
final class Skeleton {
  private static final Pattern WORD = Pattern.compile("(?<![%\\w.#-])\\d*+(\\p{L}[\\w\\p{L}-]*+)");
  private static final Pattern VALUE = Pattern.compile("[%#][xdb][\\p{XDigit}.-]++|%[si](?=\")");

  private static final Set<String> CORE_RULES =
      Set.of(
          "alpha", "bit", "char", "cr", "crlf", "ctl", "digit", "dquote", "hexdig", "htab", "lf",
          "lwsp", "octet", "sp", "vchar", "wsp");

  /** What ends the comment that is open at the end of the last line, or empty. */
  private String closer = "";

  boolean inComment() {
    return !closer.isEmpty();
  }

  /** The next line's skeleton. A value such as {@code %x41} is {@code %}. */
  String of(Span line) {
    StringBuilder kept = new StringBuilder();
    TextCursor cursor = Lines.atText(line);
    if (!inComment() && cursor.position() < line.end() && PageBreaks.isFurniture(cursor)) {
      return "";
    }
    while (cursor.position() < line.end()) {
      char c = cursor.peek();
      if (inComment()) {
        if (cursor.take(closer)) {
          closer = "";
        } else {
          cursor.advance(1);
        }
      } else if (cursor.sees(0, "/(") && cursor.sees(1, "*") && cursor.sees(2, " *\n")) {
        closer = c == '/' ? "*/" : "*)";
        cursor.advance(2);
      } else if (c == ';' || (cursor.sees(-1, " \n") && startsComment(cursor))) {
        break;
      } else if (opensLiteral(cursor) && Literals.takeIfClosed(cursor, false) != null) {
        kept.append("\"\"");
      } else {
        kept.append(c);
        cursor.advance(1);
      }
    }
    return VALUE.matcher(kept).replaceAll("%").strip();
  }

  private static boolean opensLiteral(TextCursor cursor) {
    return cursor.at("\"") || (cursor.at("'") && !Character.isLetterOrDigit(cursor.peek(-1)));
  }

  private static boolean startsComment(TextCursor cursor) {
    return cursor.at("//") || cursor.at("-- ") || (cursor.at("#") && cursor.sees(1, " #\n"));
  }

  /** The names in a skeleton, in lower case. */
  static List<String> words(String skeleton) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(skeleton);
    while (word.find()) {
      words.add(word.group(1).toLowerCase(Locale.ROOT));
    }
    return words;
  }

  /** Whether there are words, and at least half of them are these names or ABNF's own. */
  static boolean mostlyAmong(List<String> words, Set<String> names) {
    long known = words.stream().filter(w -> names.contains(w) || CORE_RULES.contains(w)).count();
    return known > 0 && 2 * known >= words.size();
  }
}
