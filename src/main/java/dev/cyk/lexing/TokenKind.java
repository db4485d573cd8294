package dev.cyk.lexing;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;

/**
 * One thing that the lexer of the tokens mode looks for.
 *
 * @param label how the author names it
 * @param spelling its text, as an expression over characters
 * @param bases the kinds that a difference takes something away from
 */
record TokenKind(String label, Expr spelling, Origin origin, IntSet bases) {
  TokenKind(String label, Expr spelling, Origin origin) {
    this(label, spelling, origin, IntSet.EMPTY);
  }

  /** What in the grammar asks for a kind, the most specific first. */
  enum Origin {
    LITERAL,
    /** A literal with a word of two or more characters in it. */
    WORD,
    DIFFERENCE,
    /** A token rule that is a choice of literals. */
    KEYWORDS,
    RULE,
    CLASS,
    /** A class as wide as {@code [^"]}, which holds white space only in passing. */
    WIDE_CLASS
  }

  boolean isLiteral() {
    return origin == Origin.LITERAL || origin == Origin.WORD;
  }
}
