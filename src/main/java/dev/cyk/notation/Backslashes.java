package dev.cyk.notation;

import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;

/**
 * Whether a backslash in one file's literals starts an escape, and a warning if that is a guess.
 */
public final class Backslashes {
  private final boolean escapes;
  private boolean settled;

  /**
   * Looks for {@code '\'}, which shows that backslashes are plain, and {@code '\''}, which shows
   * that they escape.
   *
   * @param escapesByDefault what holds in a file that shows neither
   * @param certain whether the notation leaves no doubt about that default
   */
  public Backslashes(Source source, boolean escapesByDefault, boolean certain) {
    boolean lone = false;
    boolean escapedQuote = false;
    TextCursor cursor = new TextCursor(source);
    for (int at = source.text().indexOf('\\'); at >= 0; at = source.text().indexOf('\\', at + 1)) {
      cursor.moveTo(at);
      char quote = cursor.peek(-1);
      if (cursor.sees(-1, "'\"") && cursor.peek(1) == quote && cursor.sees(-2, " \n([{|,=")) {
        escapedQuote |= cursor.peek(2) == quote;
        lone |= cursor.sees(2, " \n)]}|,;");
      }
    }
    this.escapes = !lone && (escapedQuote || escapesByDefault);
    this.settled = lone || escapedQuote || certain;
  }

  public boolean escape() {
    return escapes;
  }

  /** Warns, once a file, of a literal or class that would mean something else the other way. */
  public void check(Span terminal, Diagnostics diagnostics) {
    TextCursor cursor = new TextCursor(terminal.source(), terminal.start());
    boolean plainClass = !escapes && cursor.at("[");
    for (; !settled && cursor.position() < terminal.end(); cursor.advance(1)) {
      boolean likeRegex = plainClass && cursor.sees(1, "dDwWsSpP-.");
      if (cursor.at("\\") && (likeRegex || cursor.sees(1, "nrtxu\\"))) {
        settled = true;
        warn(cursor.takeSpan(2), likeRegex, diagnostics);
      }
    }
  }

  private void warn(Span span, boolean likeRegex, Diagnostics diagnostics) {
    if (escapes) {
      diagnostics.warning(
          span,
          span.text() + " is read as an escape, not as two characters",
          "write \"\\\" somewhere in the file if its backslashes are plain characters");
    } else if (likeRegex) {
      diagnostics.warning(
          span,
          span.text() + " is read as two characters, not as in a regular expression",
          "list the characters, as in [0-9]; write #x2D for a hyphen and #x5C for a backslash");
    } else {
      diagnostics.warning(
          span,
          span.text() + " is read as two characters, not as an escape",
          "write #xA for a line feed, #x9 for a tab and #x5C for a backslash");
    }
  }
}
