package dev.cyk.notation.antlr.hosted;

import dev.cyk.lexing.InputCase;
import dev.cyk.text.Budget;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** A text as code points, which charges for reading and notices a lexer that stands still. */
final class TextStream implements CharStream {
  /** Thrown when a lexer starts token after token at one place. */
  static final class Stalled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stalled() {
      super(null, null, false, false);
    }
  }

  private final String text;
  private final InputCase inputCase;
  private final Budget budget;
  private final int size;

  /** The UTF-16 offset of each code point and of the end; empty if those are the indexes. */
  private final int[] offsets;

  /** Empty tokens may close all that the text has opened, so the bound grows with the text. */
  private final long mostMarksAtOnePlace;

  private int index;
  private int markedIndex = -1;
  private long marks;

  TextStream(String text, InputCase inputCase, Budget budget) {
    this.inputCase = inputCase;
    this.text = text;
    this.budget = budget;
    size = text.codePointCount(0, text.length());
    mostMarksAtOnePlace = 10_000 + 4L * size;
    offsets = new int[size == text.length() ? 0 : held(size + 1, budget)];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
    }
  }

  private static int held(int ints, Budget budget) {
    budget.hold(4L * ints);
    return ints;
  }

  /** The UTF-16 offset of an index, kept within the text. */
  int offset(int codePointIndex) {
    int within = Math.max(0, Math.min(codePointIndex, size));
    return offsets.length == 0 ? within : offsets[within];
  }

  @Override
  public void consume() {
    if (index >= size) {
      throw new IllegalStateException("cannot consume EOF");
    }
    index++;
  }

  @Override
  public int LA(int distance) {
    budget.spend(1);
    if (distance == 0) {
      return 0;
    }
    int at = distance > 0 ? index + distance - 1 : index + distance;
    if (at < 0 || at >= size) {
      return EOF;
    }
    return inputCase.of(offsets.length == 0 ? text.charAt(at) : text.codePointAt(offsets[at]));
  }

  @Override
  public int mark() {
    marks = index == markedIndex ? marks + 1 : 0;
    markedIndex = index;
    if (marks > mostMarksAtOnePlace) {
      throw new Stalled();
    }
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int newIndex) {
    index = Math.min(newIndex, size);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String getText(Interval interval) {
    int start = offset(interval.a);
    return text.substring(start, Math.max(start, offset(Math.min(interval.b, size) + 1)));
  }

  @Override
  public String toString() {
    return text;
  }
}
