package dev.cyk.notation;

import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;

/** What a backslash means in one file's literals and classes, and a warning if that is a guess. */
public final class Backslashes {
  /** The ways to read one. */
  public enum Meaning {
    PLAIN,
    /** It starts a well-known escape such as {@code \n}, and is plain before anything else. */
    USUAL_ESCAPES,
    ALWAYS_ESCAPES
  }

  private final Meaning meaning;
  private boolean settled;
  private boolean classesSettled;

  private Backslashes(Meaning meaning, boolean settled, boolean classesSettled) {
    this.meaning = meaning;
    this.settled = settled;
    this.classesSettled = classesSettled;
  }

  /** As a setting or a named dialect has it. */
  public static Backslashes stated(boolean escapes) {
    return new Backslashes(escapes ? Meaning.ALWAYS_ESCAPES : Meaning.PLAIN, true, true);
  }

  /**
   * Looks for {@code '\'}, which shows that backslashes are plain, and {@code '\''}, which shows
   * that they escape.
   *
   * @param escapesByDefault what holds in a file that shows neither
   * @param certain whether the notation leaves no doubt about that default
   */
  public static Backslashes guessed(Source source, boolean escapesByDefault, boolean certain) {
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
    boolean escapes = !lone && (escapedQuote || escapesByDefault);
    return new Backslashes(
        escapes ? Meaning.USUAL_ESCAPES : Meaning.PLAIN, lone || escapedQuote || certain, lone);
  }

  public Meaning meaning() {
    return meaning;
  }

  /** Warns, once a file, of a literal or class that would mean something else the other way. */
  public void check(Span terminal, Diagnostics diagnostics) {
    TextCursor cursor = new TextCursor(terminal.source(), terminal.start());
    boolean inClass = cursor.at("[");
    boolean plain = meaning == Meaning.PLAIN;
    while (!(settled && classesSettled) && cursor.position() < terminal.end()) {
      if (!cursor.at("\\")) {
        cursor.advance(1);
      } else if (inClass && !classesSettled && cursor.sees(1, plain ? "dDwWsSpP-." : "dDwWsSpP")) {
        warn(cursor, "two characters, not as in a regular expression", diagnostics);
      } else if (!settled && cursor.sees(1, "nrtxu\\")) {
        warn(
            cursor,
            plain ? "two characters, not as an escape" : "an escape, not as two characters",
            diagnostics);
      } else {
        cursor.advance(plain ? 1 : 2);
      }
    }
  }

  private void warn(TextCursor backslash, String reading, Diagnostics diagnostics) {
    settled = true;
    classesSettled = true;
    Span span = backslash.takeSpan(2);
    diagnostics.warning(
        span,
        span.text() + " is read as " + reading,
        "set <escapes> to true if a backslash starts an escape, or to false if it is a character");
  }
}
