package dev.cyk.notation;

/** The lines that come along when a grammar is pasted from an RFC. */
public final class PageBreaks {
  private PageBreaks() {}

  /** Whether the rest of the line is a page's footer or header, or a mark around code. */
  public static boolean isFurniture(TextCursor cursor) {
    if (cursor.at("<CODE BEGINS>") || cursor.at("<CODE ENDS>")) {
      return true;
    }
    // A header's title may hold any sign.
    String stops = cursor.at("RFC ") && cursor.sees(4, "0123456789") ? "\n" : "\n;=\"";
    TextCursor end = cursor.copy();
    while (!end.sees(0, stops)) {
      end.advance(1);
    }
    if (end.peek() != '\n' || !end.sees(-1, " ]0123456789")) {
      return false;
    }
    String line = Typography.name(end.spanFrom(cursor.position()).text());
    int page = line.lastIndexOf("[Page ");
    if (page >= 0 && line.endsWith("]")) {
      return isNumber(line.substring(page + "[Page ".length(), line.length() - 1));
    }
    boolean titled =
        line.startsWith("RFC ") || line.regionMatches(true, 0, "Internet-Draft", 0, 14);
    return titled && isNumber(line.substring(line.length() - 4));
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isDigit);
  }
}
