package dev.cyk.suite;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Table;
import dev.cyk.grammar.Grammar;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A window of the CYK table, ready to show.
 *
 * @param from the index of the window's first token
 * @param total the number of tokens in the input
 * @param focus the index of the token that matters most, such as the one that fails
 * @param rows for each length from 1, the cell at each start
 */
public record TableView(
    int from, int total, int focus, List<Column> columns, List<List<Cell>> rows) {
  /** One token of the input, as its text or else its name. */
  public record Column(String label, Position position) {}

  /**
   * The rules that derive one substring, sorted.
   *
   * @param applicable those of them that could begin there, given the input before
   */
  public record Cell(List<String> rules, List<String> applicable) {
    static final Cell EMPTY = new Cell(List.of(), List.of());
  }

  private static final int LONGEST_LABEL = 40;

  /**
   * Fills the cells of the tokens from one index up to another.
   *
   * @param predicted for each of the first tokens of the window, the symbols that can begin there
   */
  public static TableView of(
      Acceptor acceptor, Tokens tokens, Table table, int focus, List<BitSet> predicted) {
    int from = table.from();
    int size = table.to() - from;
    Grammar grammar = acceptor.grammar().source();
    List<List<Cell>> rows = new ArrayList<>();
    for (int length = 1; length <= size; length++) {
      List<Cell> row = new ArrayList<>();
      for (int start = 0; start + length <= size; start++) {
        List<String> rules = table.cell(from + start, length);
        List<String> applicable = new ArrayList<>();
        for (String rule : rules) {
          if (start < predicted.size() && predicted.get(start).get(grammar.indexOf(rule))) {
            applicable.add(rule);
          }
        }
        row.add(rules.isEmpty() ? Cell.EMPTY : new Cell(rules, applicable));
      }
      rows.add(row);
    }
    List<Column> columns = new ArrayList<>();
    for (int index = from; index < table.to(); index++) {
      String label = Visible.shortened(TokenNames.text(acceptor, tokens, index), LONGEST_LABEL);
      columns.add(new Column(label, Position.of(tokens.text(), tokens.start(index))));
    }
    return new TableView(from, tokens.size(), focus, columns, rows);
  }

  /** The cell of so many tokens, from a column of the window. */
  public Cell cell(int column, int length) {
    return rows.get(length - 1).get(column);
  }
}
