package dev.cyk.notation.antlr.fork;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** A text that the lexer matches in one letter case, while its tokens keep their own. */
final class CasedStream implements CharStream {
  private final CharStream text;
  private final boolean upper;

  CasedStream(CharStream text, boolean upper) {
    this.text = text;
    this.upper = upper;
  }

  @Override
  public int LA(int distance) {
    int codePoint = text.LA(distance);
    if (codePoint <= 0) {
      return codePoint;
    }
    return upper ? Character.toUpperCase(codePoint) : Character.toLowerCase(codePoint);
  }

  @Override
  public String getText(Interval interval) {
    return text.getText(interval);
  }

  @Override
  public void consume() {
    text.consume();
  }

  @Override
  public int mark() {
    return text.mark();
  }

  @Override
  public void release(int marker) {
    text.release(marker);
  }

  @Override
  public int index() {
    return text.index();
  }

  @Override
  public void seek(int index) {
    text.seek(index);
  }

  @Override
  public int size() {
    return text.size();
  }

  @Override
  public String getSourceName() {
    return text.getSourceName();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
