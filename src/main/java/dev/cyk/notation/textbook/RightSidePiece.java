package dev.cyk.notation.textbook;

import dev.cyk.text.Span;

/** A part of a right side, before it is known whether the grammar is compact or spaced. */
record RightSidePiece(Kind kind, String text, Span span) {
  /** What a piece is. */
  enum Kind {
    /** Text without quotes or white space: one symbol, or several. */
    WORD,
    QUOTED,
    /** A name in angle brackets. */
    NAME,
    BAR,
    /** The last four are operators, which only {@link Operators} marks. */
    OPENER,
    CLOSER,
    /** A closer that gives no count. */
    GROUP_CLOSER,
    COUNT
  }

  boolean isWord(String word) {
    return kind == Kind.WORD && text.equals(word);
  }

  /** Whether nothing stands between this piece and the next. */
  boolean touches(RightSidePiece next) {
    return span.end() == next.span.start();
  }

  /** The part of a word between two of its indexes. */
  RightSidePiece part(int from, int to) {
    Span part = span.source().span(span.start() + from, span.start() + to);
    return new RightSidePiece(kind, text.substring(from, to), part);
  }
}
