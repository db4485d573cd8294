package dev.cyk.chart;

import dev.cyk.text.Budget;

/**
 * One pass of CYK over one input, filling the table by end position.
 *
 * <p>For the current end, each symbol has a set of starts. For A → B C, finding C from column k ORs
 * the starts that B had at k into those of A, 64 at a time. Only what later ends need is kept.
 */
final class Sweep {
  final Automaton automaton;
  Columns columns;

  /** After {@link #fill}: the symbols that end here, without those above them by unit rules. */
  final StartTable found = new StartTable();

  /** After {@link #fill}: the items that wait here. */
  final StartTable waiting = new StartTable();

  private final Filters filters;
  private final Budget budget;
  private final int start;

  /** What the last terminal finished. */
  private Findings arrived = new Findings();

  /** What the lookahead would finish. */
  private Findings shifted = new Findings();

  private final Findings queue = new Findings();

  /** The highest column that {@code waiting} or {@code shifted} refers to. */
  private int top;

  private boolean begun;
  private long work;

  Sweep(Filters filters, Automaton automaton, int start, Budget budget) {
    this.filters = filters;
    this.automaton = automaton;
    this.start = start;
    this.budget = budget;
    columns = new Columns(budget);
  }

  /** Moves over a terminal of this class. If no sentence goes on with it, stays and says so. */
  boolean advance(int terminalClass) {
    fill(terminalClass);
    if (waiting.size() > 0) {
      State state = automaton.state(waiting);
      // Equal columns are one start, which keeps a run of "ws ws" linear.
      if (!columns.holds(top, state, waiting)) {
        columns.write(++top, state, waiting);
      }
      shifted.add(automaton.symbolOfClass(terminalClass), top >>> 6, 1L << top);
    } else if (shifted.size == 0) {
      return false;
    }
    Findings spare = arrived;
    arrived = shifted;
    shifted = spare;
    begun = true;
    return true;
  }

  /** Takes over the place of another sweep, which can go on without it. */
  void moveTo(Sweep other) {
    columns = other.columns.copy();
    arrived = other.arrived.copy();
    begun = other.begun;
  }

  Sweep copy() {
    Sweep copy = new Sweep(filters, automaton, start, budget);
    copy.moveTo(this);
    return copy;
  }

  /** Whether the terminals so far are a sentence. */
  boolean canEnd() {
    if (!begun) {
      return filters.grammar.nullableAtEnd().contains(start);
    }
    fill(filters.end);
    return found.has(automaton.root);
  }

  /** Fills the cells that end here, for one lookahead class. It can be done again for another. */
  void fill(int lookahead) {
    automaton.trim();
    found.clear();
    waiting.clear();
    shifted.size = 0;
    queue.size = 0;
    top = 0;
    if (!begun && filters.lookahead(lookahead).begun().get(start)) {
      waiting.row(automaton.item(automaton.root, start)).add(0, 1);
    }
    for (int i = 0; i < arrived.size; i++) {
      int symbol = arrived.symbols[i];
      find(symbol, found.row(symbol), arrived.words[i], arrived.masks[i]);
    }
    for (int i = 0; i < queue.size; i++) {
      apply(queue.symbols[i], queue.words[i], queue.masks[i], lookahead);
    }
    budget.spend(work >>> 4);
    work &= 15;
  }

  private void find(int symbol, StartTable.Row row, int word, long mask) {
    long fresh = row.add(word, mask);
    if (fresh != 0) {
      queue.add(symbol, word, fresh);
    }
  }

  /** Takes the action of a symbol at each of its starts in one word, from the last. */
  private void apply(int symbol, int word, long mask, int lookahead) {
    State[] states = columns.states;
    for (long rest = mask; rest != 0; ) {
      int column = (word << 6) + 63 - Long.numberOfLeadingZeros(rest);
      Action action = automaton.action(states[column], symbol, lookahead);
      long bit = 1L << column;
      rest ^= bit;
      work += 16L + action.waits.length + action.shifts.length;
      for (int i = 0; i < action.completions.length; i += 2) {
        complete(column, action.completions[i], action.completions[i + 1]);
      }
      for (int item : action.waits) {
        waiting.row(item).add(word, bit);
        top = Math.max(top, column);
      }
      for (int head : action.shifts) {
        shifted.add(head, word, bit);
        top = Math.max(top, column);
      }
      for (int i = 0; i < action.forwards.length; i += 2) {
        forward(column, action.forwards[i], action.forwards[i + 1]);
      }
    }
  }

  private void complete(int column, int slot, int head) {
    StartTable.Row row = found.row(head);
    int from = columns.firstPair(column, slot);
    int to = columns.firstPair(column, slot + 1);
    for (int pair = from; pair < to; pair++) {
      find(head, row, columns.words[pair], columns.masks[pair]);
    }
    work += to - from;
  }

  private void forward(int column, int slot, int item) {
    StartTable.Row row = waiting.row(item);
    int from = columns.firstPair(column, slot);
    int to = columns.firstPair(column, slot + 1);
    for (int pair = from; pair < to; pair++) {
      int word = columns.words[pair];
      row.add(word, columns.masks[pair]);
      top = Math.max(top, (word << 6) + 63 - Long.numberOfLeadingZeros(columns.masks[pair]));
    }
    work += to - from;
  }
}
