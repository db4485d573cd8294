package dev.cyk.chart;

import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One pass of CYK over one input, filling the table by end position.
 *
 * <p>For the current end, each symbol has a set of starts. For A → B C, finding C from column k ORs
 * the starts that B had at k into those of A, 64 at a time. Only what later ends need is kept.
 */
final class Sweep {
  /** From so many starts of a symbol in one word, they are taken in groups. */
  private static final int DENSE = 6;

  /**
   * Work is counted in words ORed. A step, which is one symbol from one start, takes about as long
   * as these.
   */
  private static final int STEP = 16;

  /** The shortcut comes back after so many tokens, for the budget to be looked at. */
  private static final int STRETCH = 1024;

  final Automaton automaton;
  Columns columns;

  /** After {@link #fill}: the symbols that end here, without those above them by unit rules. */
  final StartTable found;

  /** After {@link #fill}: the items that wait here. */
  final StartTable waiting;

  private final Filters filters;
  private final Budget budget;
  private final int start;
  private final Shortcut shortcut;
  private @Nullable DenseColumns dense;

  /** What the last terminal finished. */
  SymbolStarts arrived = new SymbolStarts();

  /** What the lookahead would finish. */
  private SymbolStarts shifted = new SymbolStarts();

  private final SymbolStarts queue = new SymbolStarts();

  /** The highest column that {@code waiting} or {@code shifted} refers to. */
  private int top;

  /** Whether the last step left all as it was, so that the same terminal would again. */
  private boolean unchanged;

  private boolean begun;
  private long work;

  Sweep(Filters filters, Automaton automaton, int start, Budget budget) {
    this(filters, automaton, start, budget, new StartTable(), new StartTable());
  }

  private Sweep(
      Filters filters,
      Automaton automaton,
      int start,
      Budget budget,
      StartTable found,
      StartTable waiting) {
    this.found = found;
    this.waiting = waiting;
    this.filters = filters;
    this.automaton = automaton;
    this.start = start;
    this.budget = budget;
    columns = new Columns(automaton.empty, budget);
    shortcut = new Shortcut(filters.alphabet, automaton, budget);
  }

  /** A sweep that reuses memory of the automaton's last such sweep, which must be over. */
  static Sweep next(Filters filters, Automaton automaton, int start, Budget budget) {
    automaton.found = automaton.found.successor();
    automaton.waiting = automaton.waiting.successor();
    return new Sweep(filters, automaton, start, budget, automaton.found, automaton.waiting);
  }

  /** Moves over the tokens from one index to another, and returns the index where it stopped. */
  int advance(Tokens tokens, int from, int to) {
    if (begun || to - from < Replay.SHORTEST_INPUT) {
      return step(tokens, from, to);
    }
    Replay replay = new Replay(this, filters.alphabet, budget, (to - from) / 8);
    return step(tokens, replay.run(tokens, from, to), to);
  }

  /** The same, working out each step. */
  int step(Tokens tokens, int from, int to) {
    int index = from;
    while (index < to) {
      if (arrived.isSingle()) {
        index =
            shortcut.run(columns, arrived, tokens, index, index + Math.min(to - index, STRETCH));
        if (index == to) {
          break;
        }
      }
      int terminal = tokens.terminal(index);
      if (!advance(filters.alphabet.classOf(terminal))) {
        break;
      }
      int next = ++index;
      while (unchanged && index < to && tokens.terminal(index) == terminal) {
        index++;
      }
      work += (long) STEP * (index - next);
    }
    return index;
  }

  /** Moves over a terminal of this class. If no sentence goes on with it, stays and says so. */
  boolean advance(int terminalClass) {
    fill(terminalClass);
    unchanged = true;
    if (waiting.size() > 0) {
      State state = automaton.state(waiting);
      columns.read(top);
      // Equal columns are one start, which keeps a run of "ws ws" linear.
      if (!columns.holds(top, state, waiting)) {
        unchanged = false;
        columns.write(++top, state, waiting);
      }
      shifted.add(automaton.symbolOfClass(terminalClass), top >>> 6, 1L << top);
    } else if (shifted.size == 0) {
      return false;
    }
    unchanged &= shifted.isLike(arrived);
    SymbolStarts spare = arrived;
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
    dense = null;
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
    found.clear();
    waiting.clear();
    shifted.size = 0;
    queue.size = 0;
    top = 0;
    if (dense != null) {
      dense.shared.nextRound();
    }
    if (!begun && filters.lookahead(lookahead).begun().get(start)) {
      waiting.row(automaton.item(automaton.root, start)).add(0, 1);
    }
    SymbolStarts first =
        lookahead == filters.end && arrived.isSingle()
            ? shortcut.finish(columns, arrived, lookahead)
            : arrived;
    for (int i = 0; i < first.size; i++) {
      long fresh = found.row(first.symbols[i]).add(first.words[i], first.masks[i]);
      if (fresh != 0) {
        queue.add(first.symbols[i], first.words[i], fresh);
      }
    }
    for (int i = 0; i < queue.size; i++) {
      budget.hold(found.bytes() + waiting.bytes());
      apply(queue.symbols[i], queue.words[i], queue.masks[i], lookahead);
    }
    budget.spend(work / STEP);
    work %= STEP;
  }

  /** Takes the action of a symbol at each of its starts in one word, from the last. */
  private void apply(int symbol, int word, long mask, int lookahead) {
    columns.read((word << 6) + Long.numberOfTrailingZeros(mask));
    DenseColumns groups = Long.bitCount(mask) >= DENSE ? dense() : null;
    for (long rest = mask; rest != 0; ) {
      int column = StartTable.last(word, rest);
      long group = groups == null ? 1L << column : rest & groups.sameState(column);
      rest ^= group;
      Action action = automaton.action(columns.states[column], symbol, lookahead);
      work += (long) STEP + action.waits.length + action.shifts.length;
      for (int i = 0; i < action.completions.length; i += 2) {
        int head = action.completions[i + 1];
        if (groups == null) {
          complete(column, action.completions[i], head, found.row(head));
        } else {
          completeGroup(word, group, action.completions[i], head, groups);
        }
      }
      for (int item : action.waits) {
        waiting.row(item).add(word, group);
        top = Math.max(top, column);
      }
      for (int head : action.shifts) {
        shifted.add(head, word, group);
        top = Math.max(top, column);
      }
      for (int i = 0; i < action.forwards.length; i += 2) {
        forward(word, group, action.forwards[i], waiting.row(action.forwards[i + 1]));
      }
    }
  }

  private DenseColumns dense() {
    if (dense == null) {
      dense = new DenseColumns(automaton);
    }
    work += dense.update(columns);
    return dense;
  }

  /** Stops once the head has every start that the columns that are left could give it. */
  private void completeGroup(int word, long group, int slot, int head, DenseColumns groups) {
    long[] possible = groups.possibleStarts(head);
    StartTable.Row row = found.row(head);
    for (long rest = group; rest != 0; rest ^= Long.highestOneBit(rest)) {
      int column = StartTable.last(word, rest);
      if (row.hasAllBelow(column, possible)) {
        return;
      }
      int list = groups.list(columns, column, slot, head);
      if (list == SharedStarts.NONE) {
        complete(column, slot, head, row);
      } else {
        work += 4L + groups.shared.addTo(row, list, head, queue);
      }
    }
  }

  private void complete(int column, int slot, int head, StartTable.Row row) {
    long[] known = row.masksUpTo(column >>> 6);
    int[] words = columns.words;
    long[] masks = columns.masks;
    int from = columns.firstPair(column, slot);
    int to = columns.firstPair(column, slot + 1);
    for (int pair = from; pair < to; pair++) {
      if ((masks[pair] & ~known[words[pair]]) != 0) {
        queue.add(head, words[pair], row.add(words[pair], masks[pair]));
      }
    }
    work += 4L + to - from;
  }

  private void forward(int word, long group, int slot, StartTable.Row row) {
    for (long rest = group; rest != 0; rest ^= Long.highestOneBit(rest)) {
      int column = StartTable.last(word, rest);
      int from = columns.firstPair(column, slot);
      int to = columns.firstPair(column, slot + 1);
      for (int pair = from; pair < to; pair++) {
        row.add(columns.words[pair], columns.masks[pair]);
        top = Math.max(top, StartTable.last(columns.words[pair], columns.masks[pair]));
      }
      work += 4L + to - from;
    }
  }
}
