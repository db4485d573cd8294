package dev.cyk.evidence;

/**
 * The text around one place of an input, cut short on both sides if it is long.
 *
 * @param marked the terminal at the place; empty at the end of the input
 * @param cutBefore whether the input has more before {@code before}
 */
public record Excerpt(
    String before,
    String marked,
    String after,
    boolean cutBefore,
    boolean cutAfter,
    Position position) {
  private static final int CONTEXT = 400;

  static Excerpt of(String text, int start, int end) {
    int from = whole(text, Math.max(0, start - CONTEXT));
    int markEnd = whole(text, Math.min(end, start + CONTEXT));
    int to = whole(text, Math.min(text.length(), markEnd + CONTEXT));
    return new Excerpt(
        text.substring(from, start),
        text.substring(start, markEnd),
        text.substring(markEnd, to),
        from > 0,
        to < text.length(),
        Position.of(text, start));
  }

  /** The offset, moved back if it would split a surrogate pair. */
  private static int whole(String text, int offset) {
    return offset > 0 && Character.isSupplementaryCodePoint(text.codePointAt(offset - 1))
        ? offset - 1
        : offset;
  }
}
