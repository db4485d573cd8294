package dev.cyk.lexing;

import dev.cyk.grammar.Expr;

/**
 * One thing that the lexer of the tokens mode looks for.
 *
 * @param label how the author names it
 * @param spelling its text, as an expression over characters
 */
record TokenKind(String label, Expr spelling, Origin origin) {
  /** What in the grammar asks for a kind, the most specific first. */
  enum Origin {
    LITERAL,
    /** A literal with a word of two or more characters in it. */
    WORD,
    DIFFERENCE,
    RULE,
    CLASS,
    /** A class as wide as {@code [^"]}, which holds white space only in passing. */
    WIDE_CLASS
  }

  boolean isLiteral() {
    return origin == Origin.LITERAL || origin == Origin.WORD;
  }
}
