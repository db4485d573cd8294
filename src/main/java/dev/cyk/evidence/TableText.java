package dev.cyk.evidence;

import dev.cyk.output.Screen;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;

/** The CYK table as text: a row for each length, the longest on top, and the input below. */
public final class TableText {
  private static final int GAP = 2;

  /** On a console, fewer columns are shown rather than cells cut to less than this. */
  private static final int NARROWEST_CUT = 18;

  /** In a file cells are whole, and at least so many columns are shown. */
  private static final int FEWEST_WHOLE = 8;

  private final TableView table;
  private final Screen screen;

  /** The uncut texts that are known so far, by length and column. */
  private final String[][] whole;

  /** The columns of the view that are shown: from the first up to, not including, the last. */
  private int first;

  private int last;

  private TableText(TableView table, Screen screen) {
    this.table = table;
    this.screen = screen;
    last = table.columns().size();
    whole = new String[last + 1][last];
  }

  /** As many columns around the view's focus as the screen has room for. */
  public static List<String> of(TableView table, Screen screen) {
    return new TableText(table, screen).lines();
  }

  private List<String> lines() {
    int[] widths = fittedWidths();
    while (widths.length == 0) {
      // Keep the token after the focus only while there is as much before it.
      int focus = Math.min(table.focus() - table.from(), table.columns().size() - 1);
      if (last - 1 - focus > Math.min(1, focus - first) || first == focus) {
        last--;
      } else {
        first++;
      }
      widths = fittedWidths();
    }
    List<String> lines = new ArrayList<>();
    if (last - first < table.total()) {
      lines.add(caption(table, first, last));
    }
    for (int length = last - first; length >= 0; length--) {
      String label = length == 0 ? "" : Integer.toString(length);
      StringBuilder row =
          new StringBuilder(" ".repeat(gutter() - 3 - label.length()) + label + " | ");
      for (int column = first; column + Math.max(1, length) <= last; column++) {
        int width = widths[column - first];
        row.append(Screen.pad(text(column, length, width), width + GAP));
      }
      lines.add(row.toString().stripTrailing());
    }
    return lines;
  }

  /** Says where in the input the columns from the first up to the last are. */
  public static String caption(TableView table, int first, int last) {
    Position position = table.columns().get(first).position();
    return "  terminals "
        + (table.from() + first + 1)
        + " to "
        + (table.from() + last)
        + " of "
        + table.total()
        + ", from line "
        + position.line()
        + ", column "
        + position.column()
        + ":";
  }

  /** The width of each shown column, or none if they do not fit. */
  private int[] fittedWidths() {
    int[] widths = new int[last - first];
    for (int column = first; column < last; column++) {
      for (int length = 0; column + length <= last; length++) {
        int width = Screen.columns(text(column, length, Integer.MAX_VALUE));
        widths[column - first] = Math.max(widths[column - first], width);
      }
    }
    int room = screen.width() - gutter() - GAP * (widths.length - 1);
    if (total(widths, Integer.MAX_VALUE) <= room
        || (!screen.isConsole() && widths.length <= FEWEST_WHOLE)) {
      return widths;
    }
    if (!screen.isConsole() || total(widths, NARROWEST_CUT) > room) {
      return new int[0];
    }
    int cut = NARROWEST_CUT;
    while (total(widths, cut + 1) <= room) {
      cut++;
    }
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.min(widths[i], cut);
    }
    return widths;
  }

  private static int total(int[] widths, int cut) {
    int total = 0;
    for (int width : widths) {
      total += Math.min(width, cut);
    }
    return total;
  }

  private int gutter() {
    return 2 + Integer.toString(last - first).length() + 3;
  }

  /** A cell, or for length 0 the column's terminal. */
  private String text(int column, int length, int width) {
    if (whole[length][column] == null) {
      whole[length][column] = cut(column, length, Integer.MAX_VALUE);
    }
    String text = whole[length][column];
    return 2L * text.length() <= width ? text : cut(column, length, width);
  }

  private String cut(int column, int length, int width) {
    return length == 0
        ? label(table.columns().get(column), width, screen)
        : cell(table.cell(column, length), width, screen);
  }

  /** A terminal below its column. */
  public static String label(TableView.Column column, int width, Screen screen) {
    String label = column.label();
    return Screen.fit(
        screen.show(label.startsWith(" ") || label.endsWith(" ") ? Visible.quoted(label) : label),
        width);
  }

  /**
   * The cell's rules; if they are too wide, those that could apply there, and how many are left.
   */
  public static String cell(TableView.Cell cell, int width, Screen screen) {
    String whole = cell.rules().isEmpty() ? "-" : screen.show(String.join(",", cell.rules()));
    if (width == Integer.MAX_VALUE || Screen.columns(whole) <= width) {
      return whole;
    }
    if (cell.rules().size() == 1) {
      return Screen.fit(whole, width);
    }
    int room = width - (" +" + cell.rules().size()).length();
    List<String> shown = new ArrayList<>();
    int used = -1;
    for (String rule : cell.applicable()) {
      String name = screen.show(rule);
      if (used + 1 + Screen.columns(name) <= room) {
        shown.add(name);
        used += 1 + Screen.columns(name);
      }
    }
    if (shown.isEmpty() && !cell.applicable().isEmpty()) {
      shown.add(Screen.fit(screen.show(cell.applicable().get(0)), room));
    }
    return (String.join(",", shown) + " +" + (cell.rules().size() - shown.size())).strip();
  }
}
