package dev.cyk.tree;

/** How a text is parsed, or why it has no tree. */
public sealed interface ParseResult permits Parse, ParseResult.NoTree {
  /**
   * The parser refuses the text.
   *
   * @param offset where, in UTF-16
   * @param reason a clause about the parser, such as {@code it finds no viable alternative in e}
   */
  record NoTree(int offset, String reason) implements ParseResult {}
}
