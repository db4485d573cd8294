package dev.cyk.text;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named text with its line index. LF, CRLF and CR each end a line. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final @Nullable Extract extract;

  /** Empty until first asked for. */
  private volatile int[] lineStarts = {};

  public Source(String name, @Nullable Path path, String text) {
    this(name, path, text, null);
  }

  Source(String name, @Nullable Path path, String text, @Nullable Extract extract) {
    this.extract = extract;
    this.name = name;
    this.path = path;
    this.text = text;
  }

  /** A text that is not in a file. */
  public static Source of(String name, String text) {
    return new Source(name, null, text);
  }

  /** The name for messages: relative to the project where the file is inside it. */
  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** Where the text comes from, if it is made of parts of a document. */
  public @Nullable Extract extract() {
    return extract;
  }

  /** The file as its author sees it: this text, or the document that it was taken from. */
  public Source asWritten() {
    return extract == null ? this : extract.document();
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  /** The line that holds a UTF-16 offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of a UTF-16 offset in code points, from 1. */
  public int column(int offset) {
    return text.codePointCount(lineStart(line(offset)), offset) + 1;
  }

  /** The number of lines, counting the empty one after a final line break. */
  public int lineCount() {
    return lineStarts().length;
  }

  public int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  /** The offset of the line's break, or of the end of the text. */
  public int lineEnd(int line) {
    if (line == lineCount()) {
      return text.length();
    }
    int next = lineStart(line + 1);
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  public String lineText(int line) {
    return text.substring(lineStart(line), lineEnd(line));
  }

  private int[] lineStarts() {
    int[] known = lineStarts;
    if (known.length == 0) {
      IntList starts = new IntList();
      starts.add(0);
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          starts.add(i + 1);
        }
      }
      known = starts.toArray();
      lineStarts = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return name;
  }
}
