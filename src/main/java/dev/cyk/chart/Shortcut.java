package dev.cyk.chart;

import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;

/**
 * The sweep's step for when one symbol from one start is all there is, as it mostly is in real
 * languages. It then needs no sets, and works like an LR parser on the same columns.
 */
final class Shortcut {
  private final Alphabet alphabet;
  private final Automaton automaton;
  private final Budget budget;

  Shortcut(Alphabet alphabet, Automaton automaton, Budget budget) {
    this.alphabet = alphabet;
    this.automaton = automaton;
    this.budget = budget;
  }

  /**
   * Moves over tokens for as long as there is one way on, and returns the index where it stopped.
   *
   * @param arrived what the last terminal finished, which must be one symbol from one column. It is
   *     kept up to date.
   */
  int run(Columns columns, SymbolStarts arrived, Tokens tokens, int from, int to) {
    int symbol = arrived.symbols[0];
    int column = StartTable.last(arrived.words[0], arrived.masks[0]);
    int index = from;
    int lookahead = alphabet.classOf(tokens.terminal(index));
    int completions = 0;
    while (true) {
      Action action = automaton.action(columns.states[column], symbol, lookahead);
      if (action.shape == Action.Shape.ONE_SHIFT) {
        symbol = action.shifts[0];
      } else if (action.shape == Action.Shape.ONLY_WAITS) {
        columns.writeAbove(column++, automaton.waiting(action));
        symbol = automaton.symbolOfClass(lookahead);
      } else {
        int start = completedStart(columns, column, action);
        if (start < 0) {
          break;
        }
        symbol = action.completions[1];
        column = start;
        columns.read(column);
        completions++;
        continue;
      }
      arrived.set(symbol, column);
      if (++index == to) {
        break;
      }
      lookahead = alphabet.classOf(tokens.terminal(index));
    }

    budget.spend((long) index - from + completions);
    return index;
  }

  /**
   * What one symbol from one column comes to, when all that it does is finish another. At the end
   * of a deep input, sets for all the symbols between would take depth squared bits.
   */
  SymbolStarts finish(Columns columns, SymbolStarts arrived, int lookahead) {
    SymbolStarts last = arrived.copy();
    while (true) {
      int column = StartTable.last(last.words[0], last.masks[0]);
      Action action = automaton.action(columns.states[column], last.symbols[0], lookahead);
      int start = completedStart(columns, column, action);
      if (start < 0) {
        return last;
      }
      budget.spend(1);
      last.set(action.completions[1], start);
    }
  }

  /** The start of the one symbol that the action finishes, or -1 if it does anything else. */
  private static int completedStart(Columns columns, int column, Action action) {
    return action.shape == Action.Shape.ONE_COMPLETION
        ? columns.onlyStart(column, action.completions[0])
        : -1;
  }
}
