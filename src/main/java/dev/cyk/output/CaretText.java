package dev.cyk.output;

import dev.cyk.text.Visible;

/**
 * One line of text with carets below a part of it, cut to fit a screen.
 *
 * @param indent the column of the first caret
 */
public record CaretText(String line, int indent, int carets) {
  private static final String MARGIN = "  ";

  /** No screen shows more than this on either side of the carets. */
  private static final int REACH = 500;

  public static CaretText of(String before, String marked, String after, Screen screen) {
    int room = Math.min(screen.width(), 160) - MARGIN.length();
    String mark = Screen.fit(screen.show(Visible.shortened(marked, REACH)), room / 3);
    String right = screen.show(Visible.shortened(after, REACH));
    int rest = room - Screen.columns(mark);
    String left = screen.show(before.substring(Math.max(0, before.length() - REACH)));
    left = Screen.fitEnd(left, Math.max(rest / 2, rest - Screen.columns(right) - 1));
    right = Screen.fit(right, Math.max(3, rest - Screen.columns(left)));
    return new CaretText(
        MARGIN + left + mark + right,
        MARGIN.length() + Screen.columns(left),
        Math.max(1, Screen.columns(mark)));
  }

  public String underline() {
    return " ".repeat(indent) + "^".repeat(carets);
  }
}
