package dev.cyk.goal.explain;

import dev.cyk.evidence.TableView;
import dev.cyk.evidence.TableView.Cell;
import dev.cyk.evidence.TableView.Part;
import dev.cyk.evidence.TableView.Split;
import dev.cyk.output.Screen;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** How the table is filled, cell by cell: which split and which rule put each symbol there. */
final class TraceText {
  private static final int LONGEST_SUBSTRING = 40;
  private static final int INDENT = 8;

  private final TableView table;
  private final boolean chomsky;
  private final Screen screen;
  private final List<String> lines = new ArrayList<>();

  /**
   * In Chomsky normal form every cut of a substring in two is listed, the fruitless ones too, as
   * one does by hand. In other grammars only what produced something is.
   */
  TraceText(TableView table, boolean chomsky, Screen screen) {
    this.table = table;
    this.chomsky = chomsky;
    this.screen = screen;
  }

  /** The lines, ending with the first cell that brings them to more than so many. */
  List<String> lines(int most) {
    for (int length = 1; length <= table.size(); length++) {
      boolean headed = false;
      for (int column = 0; column + length <= table.size() && lines.size() <= most; column++) {
        if (chomsky || !table.cell(column, length).rules().isEmpty()) {
          if (!headed) {
            lines.add("  length " + length);
            headed = true;
          }
          addCell(column, length);
        }
      }
    }
    return lines;
  }

  private void addCell(int column, int length) {
    Cell cell = table.cell(column, length);
    add("    T" + range(column, length) + " " + substring(column, length) + " = " + set(cell));
    if (chomsky && length > 1 && cell.allSplits()) {
      for (int cut = 1; cut < length; cut++) {
        addCut(cell, column, length, cut);
      }
      return;
    }
    for (Split split : cell.splits()) {
      add("      " + split.alternative() + "   from " + parts(split, column));
    }
    if (!cell.allSplits()) {
      add("      (too many splits to list them all)");
    }
  }

  private void addCut(Cell cell, int column, int length, int cut) {
    StringJoiner rules = new StringJoiner(", ").setEmptyValue("no rule");
    for (Split split : cell.splits()) {
      if (split.parts().get(0).length() == cut) {
        rules.add(split.alternative().toString());
      }
    }
    add(
        "      T"
            + range(column, cut)
            + " x T"
            + range(column + cut, length - cut)
            + " = "
            + set(table.cell(column, cut))
            + " x "
            + set(table.cell(column + cut, length - cut))
            + ": "
            + rules);
  }

  private String parts(Split split, int column) {
    StringJoiner parts = new StringJoiner(" ");
    int at = column;
    for (Part part : split.parts()) {
      if (part.rule().isEmpty()) {
        parts.add(substring(at, 1));
      } else {
        parts.add(part.rule() + (part.length() == 0 ? "[]" : range(at, part.length())));
      }
      at += part.length();
    }
    return parts.toString();
  }

  private String range(int column, int length) {
    int first = table.from() + column + 1;
    return "[" + first + "," + (first + length - 1) + "]";
  }

  /** The terminals, with a space wherever the input has something between two. */
  private String substring(int column, int length) {
    StringBuilder text = new StringBuilder();
    int next = table.columns().get(column).position().character();
    for (TableView.Column token : table.columns().subList(column, column + length)) {
      text.append(token.position().character() > next ? " " : "").append(token.label());
      next = token.position().character() + token.characters();
    }
    return Visible.quoted(Visible.shortened(text.toString(), LONGEST_SUBSTRING));
  }

  private static String set(Cell cell) {
    return "{" + String.join(", ", cell.rules()) + "}";
  }

  private void add(String line) {
    lines.addAll(screen.wrap(line, INDENT));
  }
}
