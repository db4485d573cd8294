package dev.cyk.text;

import java.util.regex.Pattern;

/** A stretch of a source, in UTF-16 offsets, the end excluded. */
public record Span(Source source, int start, int end) {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** The same stretch in {@link Source#asWritten}. Lines and columns are always of that. */
  public Span asWritten() {
    Extract extract = source.extract();
    return extract == null ? this : extract.inDocument(start, end);
  }

  public int line() {
    return source.asWritten().line(asWritten().start);
  }

  public int column() {
    return source.asWritten().column(asWritten().start);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** From this span's start to the other's end; this span alone if the other is not after it. */
  public Span to(Span other) {
    return other.source == source && other.end > end ? new Span(source, start, other.end) : this;
  }

  /** The text on one line, in at most so many characters; ε if there is none. */
  public String brief(int most) {
    String head = source.text().substring(start, Math.min(end, start + 8 * most));
    return head.isBlank()
        ? "ε"
        : Visible.shortened(SPACES.matcher(head.strip()).replaceAll(" "), most);
  }

  /** {@code file:line}. */
  public String fileAndLine() {
    return source.name() + ":" + line();
  }

  /** {@code file:line:column}. */
  @Override
  public String toString() {
    return fileAndLine() + ":" + column();
  }
}
