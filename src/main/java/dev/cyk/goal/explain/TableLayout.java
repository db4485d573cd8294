package dev.cyk.goal.explain;

import dev.cyk.evidence.TableView;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;
import java.util.Locale;

/** The ways in which courses draw the CYK table. Columns count from 0 and rows from 1. */
enum TableLayout {
  /** A row for each length, with length 1 and the input at the bottom. */
  BOTTOM,
  /** A row for each length, with the input and length 1 on top. */
  TOP,
  /** T[i,j]: a row for each start and a column for each end. */
  MATRIX;

  /** The layout that a user names, or a {@link DiagnosticException}. */
  public static TableLayout named(String name) {
    for (TableLayout layout : values()) {
      if (layout.word().equalsIgnoreCase(name.strip())) {
        return layout;
      }
    }
    throw new DiagnosticException(
        null,
        "unknown layout " + Visible.quoted(name),
        "write bottom (length 1 at the bottom), top (length 1 on top) or matrix (by start and end)");
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How many rows have a cell in a column. */
  int height(TableView table, int column) {
    return this == MATRIX ? column + 1 : table.size() - column;
  }

  TableView.Cell cell(TableView table, int column, int row) {
    return this == MATRIX ? table.cell(row - 1, column + 2 - row) : table.cell(column, row);
  }

  String legend() {
    return this == MATRIX
        ? "row = first terminal of the substring, column = its last"
        : "row = length of the substring, column = its start";
  }
}
