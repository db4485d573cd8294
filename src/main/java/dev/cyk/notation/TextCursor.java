package dev.cyk.notation;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;

/** A place in a grammar's text. It sees each character as its {@link Typography#plain} form. */
public final class TextCursor {
  private static final int TAB_STOP = 8;

  private final Source source;
  private final String text;
  private int position;

  public TextCursor(Source source) {
    this(source, 0);
  }

  public TextCursor(Source source, int position) {
    this.source = source;
    this.text = source.text();
    this.position = position;
  }

  public Source source() {
    return source;
  }

  public int position() {
    return position;
  }

  /** A second cursor at this place, to look ahead with. */
  public TextCursor copy() {
    return new TextCursor(source, position);
  }

  public void moveTo(int offset) {
    position = Math.min(offset, text.length());
  }

  public void advance(int count) {
    moveTo(position + count);
  }

  public boolean atEnd() {
    return position >= text.length();
  }

  public char peek() {
    return peek(0);
  }

  /** The character at a distance from here. Outside the text it is a line break. */
  public char peek(int distance) {
    int offset = position + distance;
    return offset < 0 || offset >= text.length() ? '\n' : Typography.plain(text.charAt(offset));
  }

  /** The character here exactly as it is written. */
  public int codePoint() {
    return atEnd() ? '\n' : text.codePointAt(position);
  }

  /** Whether the character at a distance from here is one of these. */
  public boolean sees(int distance, String characters) {
    return characters.indexOf(peek(distance)) >= 0;
  }

  public boolean at(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Moves past the text if it is here. */
  public boolean take(String expected) {
    boolean found = at(expected);
    if (found) {
      advance(expected.length());
    }
    return found;
  }

  public String takeDigits() {
    int start = position;
    while (peek() >= '0' && peek() <= '9') {
      position++;
    }
    return text.substring(start, position);
  }

  /** Takes a number that stands for a character. */
  public int takeCodePoint(int radix) {
    int start = position;
    long value = 0;
    for (; peek() < 0x80 && Character.digit(peek(), radix) >= 0; position++) {
      value = Math.min(value * radix + Character.digit(peek(), radix), Integer.MAX_VALUE);
    }
    if (position == start) {
      throw unexpected("a digit in base " + radix + " belongs here");
    } else if (value > Character.MAX_CODE_POINT) {
      throw new DiagnosticException(
          spanFrom(start), "this value is beyond U+10FFFF, the last character of Unicode");
    }
    return (int) value;
  }

  /** Skips ASCII letters, digits and underscores, which are most of a large grammar. */
  public void skipPlainWord() {
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      if (!((c | 0x20) >= 'a' && (c | 0x20) <= 'z') && !(c >= '0' && c <= '9') && c != '_') {
        return;
      }
    }
  }

  /** Skips white space within the line. */
  public void skipBlanks() {
    while (peek() == ' ') {
      position++;
    }
  }

  /** Skips white space and line breaks. */
  public void skipSpace() {
    while (!atEnd() && sees(0, " \n")) {
      position++;
    }
  }

  public void skipToLineEnd() {
    int end = text.indexOf('\n', position);
    position = end < 0 ? text.length() : end;
  }

  public void nextLine() {
    skipToLineEnd();
    advance(1);
  }

  /** Skips the comment that opens here. */
  public void skipComment(String opener, String closer) {
    int end = text.indexOf(closer, position + opener.length());
    if (end < 0) {
      throw unclosedComment(position, closer);
    }
    position = end + closer.length();
  }

  /** The error for a comment that runs to the end of the text, where it leaves the cursor. */
  public DiagnosticException unclosedComment(int start, String closer) {
    position = text.length();
    return new DiagnosticException(
        source.span(start, start + 2), "this comment is never closed", "end it with " + closer);
  }

  /** Whether only white space stands before this place in its line. */
  public boolean startsLine() {
    int back = -1;
    while (peek(back) == ' ') {
      back--;
    }
    return peek(back) == '\n';
  }

  /** The width of what stands before this place in its line. */
  public int indent() {
    int width = 0;
    for (int i = text.lastIndexOf('\n', position - 1) + 1; i < position; i++) {
      width += text.charAt(i) == '\t' ? TAB_STOP - width % TAB_STOP : 1;
    }
    return width;
  }

  public Span spanFrom(int start) {
    return source.span(start, position);
  }

  /** Moves past this many characters, and gives their span. */
  public Span takeSpan(int length) {
    int start = position;
    advance(length);
    return spanFrom(start);
  }

  /** The error for the character here. */
  public DiagnosticException unexpected(String... help) {
    if (peek() == '\n') {
      return new DiagnosticException(spanFrom(position), "the line ends too early", help);
    }
    Span span = source.span(position, position + Character.charCount(codePoint()));
    return new DiagnosticException(span, "unexpected " + Visible.named(codePoint()), help);
  }
}
