package dev.cyk.notation;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;

/** The characters that word processors and PDFs put in place of plain ones. */
public final class Typography {
  private Typography() {}

  /** The ASCII character that this one stands for in a grammar's syntax, or itself. */
  public static char plain(char c) {
    if (c < 0x80) {
      return c == '\t' || c == '\r' || c == '\f' || c == 0x0B ? ' ' : c;
    }
    return switch (c) {
      case '‘', '’', '‚', '′' -> '\'';
      case '“', '”', '„' -> '"';
      case '‐', '‑', '‒', '–', '—', '−' -> '-';
      case '∣', '│', '｜' -> '|';
      case '⟨', '〈', '\u2329' -> '<';
      case '⟩', '〉', '\u232A' -> '>';
      case '∗' -> '*';
      default -> Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c;
    };
  }

  /** The text with plain characters, and single spaces between its words only. */
  public static String name(String text) {
    int unchanged = 0;
    while (unchanged < text.length()
        && text.charAt(unchanged) > ' '
        && text.charAt(unchanged) < 0x80) {
      unchanged++;
    }
    if (unchanged == text.length()) {
      return text;
    }
    StringBuilder name = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = plain(text.charAt(i));
      if (c != ' ' || (i > 0 && plain(text.charAt(i - 1)) != ' ')) {
        name.append(c);
      }
    }
    return trimmed(name);
  }

  /** Unlike {@code strip}, it leaves the separators that scanners do not take for white space. */
  private static String trimmed(StringBuilder text) {
    int start = 0;
    int end = text.length();
    while (start < end && " \n".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && " \n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Whether a character is an accent or a vowel sign, which belongs to the letter before it. */
  public static boolean isMark(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /** Refuses a terminal without quotes that is invisible or only looks like a plain character. */
  public static void checkBare(Span terminal) {
    String text = terminal.source().text();
    for (int i = terminal.start(); i < terminal.end(); ) {
      int codePoint = text.codePointAt(i);
      Span span = terminal.source().span(i, i + Character.charCount(codePoint));
      char plain = plain(text.charAt(i));
      if (plain != text.charAt(i)) {
        throw new DiagnosticException(
            span,
            Visible.named(codePoint) + " only looks like " + Visible.character(plain),
            "type " + Visible.character(plain) + ", or put it in quotes if it is meant");
      } else if (!Visible.isPlain(codePoint)) {
        throw new DiagnosticException(span, "unexpected " + Visible.named(codePoint), "delete it");
      }
      i = span.end();
    }
  }

  /** Warns of a dash or space in a literal that a PDF is likely to have put there. */
  public static void checkQuoted(Span literal, Diagnostics diagnostics) {
    String text = literal.source().text();
    for (int i = literal.start(); i < literal.end(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80 && (plain(c) == '-' || plain(c) == ' ')) {
        diagnostics.warning(
            literal.source().span(i, i + 1),
            "this matches " + Visible.named(c) + ", not " + Visible.character(plain(c)),
            "if the grammar was pasted from a document, type the plain character");
        return;
      }
    }
  }
}
