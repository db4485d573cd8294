package dev.cyk.evidence;

import dev.cyk.text.Source;

/**
 * A place in an input, in code points from 1.
 *
 * @param multiline whether the input has more than one line
 */
public record Position(int character, int line, int column, boolean multiline) {
  /** The position of a UTF-16 offset. Unlike a {@link Source}, it builds no index of lines. */
  public static Position of(String text, int offset) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < offset; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        lineStart = i + 1;
      }
    }
    boolean multiline = line > 1 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    return new Position(
        text.codePointCount(0, offset) + 1,
        line,
        text.codePointCount(lineStart, offset) + 1,
        multiline);
  }

  /** The position of a later offset of the text, given the offset of this one. */
  Position movedOver(String text, int from, int to) {
    // One char more, to tell a CR that ends a line from one that an LF follows.
    Position step = of(text.substring(from, Math.min(text.length(), to + 1)), to - from);
    return new Position(
        character + step.character - 1,
        line + step.line - 1,
        step.line > 1 ? step.column : column + step.column - 1,
        multiline);
  }

  /** {@code line 2, column 5}, or {@code character 5} in an input of one line. */
  @Override
  public String toString() {
    return multiline ? "line " + line + ", column " + column : "character " + character;
  }
}
