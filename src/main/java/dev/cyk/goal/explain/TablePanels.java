package dev.cyk.goal.explain;

import dev.cyk.evidence.TableText;
import dev.cyk.evidence.TableView;
import dev.cyk.output.Screen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Every cell of a table as text. One that is too wide is cut into panels of columns. */
final class TablePanels {
  private static final int GAP = 2;

  /** On a console, a table with a wider cell than this is crowded, and all its columns are cut. */
  private static final int WIDEST_WHOLE = 50;

  private static final int CROWDED_WIDTH = 18;

  private final TableView table;
  private final TableLayout layout;
  private final Screen screen;
  private final int gutter;
  private final int[] widths;
  private final boolean cut;

  TablePanels(TableView table, TableLayout layout, Screen screen) {
    this.table = table;
    this.layout = layout;
    this.screen = screen;
    gutter = 2 + rowLabel(table.size()).length();
    widths = new int[table.size()];
    int total = -GAP;
    for (int column = 0; column < widths.length; column++) {
      widths[column] = naturalWidth(column);
      total += widths[column] + GAP;
    }
    cut =
        screen.isConsole()
            && total > room()
            && Arrays.stream(widths).anyMatch(width -> width > WIDEST_WHOLE);
    if (cut) {
      Arrays.setAll(widths, column -> Math.min(widths[column], CROWDED_WIDTH));
    }
  }

  /** Whether some cell shows {@code +N} for rules that it has no room for. */
  boolean isCut() {
    return cut;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int first = 0, last; first < widths.length; first = last) {
      int used = widths[first];
      for (last = first + 1; last < widths.length && used + GAP + widths[last] <= room(); last++) {
        used += GAP + widths[last];
      }
      if (first > 0) {
        lines.add("");
      }
      if (last - first < table.total()) {
        lines.add(TableText.caption(table, first, last));
      }
      addPanel(first, last, lines);
    }
    return lines;
  }

  private void addPanel(int first, int last, List<String> lines) {
    List<String> rows = new ArrayList<>();
    if (layout == TableLayout.MATRIX) {
      rows.add(row("", first, last, this::terminalNumber));
    }
    rows.add(row("", first, last, column -> label(column, widths[column])));
    int height = Math.max(layout.height(table, first), layout.height(table, last - 1));
    for (int number = 1; number <= height; number++) {
      int row = number;
      rows.add(row(rowLabel(row), first, last, column -> cell(column, row, widths[column])));
    }
    if (layout == TableLayout.BOTTOM) {
      Collections.reverse(rows);
    }
    lines.addAll(rows);
  }

  private String row(String label, int first, int last, IntFunction<String> text) {
    StringBuilder row = new StringBuilder(" ".repeat(gutter - label.length()) + label + " | ");
    for (int column = first; column < last; column++) {
      row.append(Screen.pad(text.apply(column), widths[column] + GAP));
    }
    return row.toString().stripTrailing();
  }

  private int naturalWidth(int column) {
    int width = Screen.columns(label(column, Integer.MAX_VALUE));
    for (int row = 1; row <= layout.height(table, column); row++) {
      width = Math.max(width, Screen.columns(cell(column, row, Integer.MAX_VALUE)));
    }
    return layout == TableLayout.MATRIX ? Math.max(width, terminalNumber(column).length()) : width;
  }

  private String cell(int column, int row, int width) {
    return row > layout.height(table, column)
        ? ""
        : TableText.cell(layout.cell(table, column, row), width, screen);
  }

  private String label(int column, int width) {
    return TableText.label(table.columns().get(column), width, screen);
  }

  private String rowLabel(int row) {
    return layout == TableLayout.MATRIX ? terminalNumber(row - 1) : Integer.toString(row);
  }

  private String terminalNumber(int column) {
    return Integer.toString(table.from() + column + 1);
  }

  private int room() {
    return screen.width() - gutter - " | ".length();
  }
}
