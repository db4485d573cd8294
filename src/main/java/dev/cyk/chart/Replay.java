package dev.cyk.chart;

import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a sweep's steps on one long input, and repeats them by one look-up each.
 *
 * <p>A step depends only on the lookahead, on what the last terminal finished, and on the few top
 * columns that it reads. With starts as distances those recur, however ambiguous the grammar is
 * locally, so the remembered steps make a deterministic pushdown automaton. Nothing is kept from
 * one input to the next, so that counts of steps are the same on every run.
 */
final class Replay {
  /** A shorter input is over before much of it recurs. */
  static final int SHORTEST_INPUT = 1 << 16;

  /** Learning a step costs about as much as repeating so many saves. */
  private static final int COST_OF_LEARNING = 16;

  private static final int MOST_COLUMNS_READ = 24;
  private static final int MOST_VARIANTS = 32;
  private static final int MOST_MOVES = 1 << 19;

  /** The look-ups come back after so many tokens, for the budget to be looked at. */
  private static final int STRETCH = 1024;

  /** The sweep between two steps, as far as a step that reads only the top column can tell. */
  private static final class Situation {
    final RelativeStarts arrived;
    final int top;
    final @Nullable Move[] moves;

    Situation(RelativeStarts arrived, int top, int classes) {
      this.arrived = arrived;
      this.top = top;
      moves = new Move[classes];
    }
  }

  /** One step, if the columns below the top one are these, from the lowest up. */
  private static final class Move {
    final int[] below;

    /** The first column below, with a mask of no bits if any will do. It saves a branch. */
    final int under;

    final int underMask;
    final boolean readsDeeper;
    final int rise;
    final int top;
    final Situation next;
    final @Nullable Move[] nextMoves;

    /** The step in the same situation over other columns. */
    final @Nullable Move variant;

    Move(int[] below, int rise, Situation next, @Nullable Move variant) {
      this.below = below;
      this.rise = rise;
      this.next = next;
      this.variant = variant;
      under = below.length == 0 ? 0 : below[below.length - 1];
      underMask = below.length == 0 ? 0 : -1;
      readsDeeper = below.length > 1;
      top = next.top;
      nextMoves = next.moves;
    }

    boolean fits(int[] columns, int column) {
      if (((columns[Math.max(0, column - 1)] ^ under) & underMask) != 0) {
        return false;
      }
      for (int depth = 2; readsDeeper && depth <= below.length; depth++) {
        if (depth > column || columns[column - depth] != below[below.length - depth]) {
          return false;
        }
      }
      return true;
    }
  }

  private final Sweep sweep;
  private final Alphabet alphabet;
  private final Budget budget;

  private final Map<RelativeStarts, Integer> numbers = new HashMap<>();
  private final List<RelativeStarts> byNumber = new ArrayList<>();
  private final Map<Long, Situation> situations = new HashMap<>();
  private final StartTable scratch = new StartTable();

  /**
   * The number of each column's content. The sweep's own columns are current below {@code stale}.
   */
  private int[] stack = new int[2 * STRETCH];

  private int top;
  private int stale;
  private @Nullable Situation situation;

  /** What learning may still cost, in repeated steps. Each of those earns one. */
  private long credit;

  /** The sweep must be before its first terminal. */
  Replay(Sweep sweep, Alphabet alphabet, Budget budget, long credit) {
    this.credit = credit;
    this.sweep = sweep;
    this.alphabet = alphabet;
    this.budget = budget;
    stack[0] = number(RelativeStarts.of(sweep.columns, 0));
  }

  /**
   * Moves the sweep over tokens for as long as that pays, and returns the index where it stopped. A
   * token that no sentence goes on with is left to the sweep.
   */
  int run(Tokens tokens, int from, int to) {
    int index = from;

    while (index < to && credit > 0 && (long) situations.size() * alphabet.size() < MOST_MOVES) {
      int stop = Math.min(to, index + STRETCH);
      int reached = situation == null ? index : repeat(situation, tokens, index, stop);
      budget.spend((long) reached - index);
      credit += reached - index;
      index = reached;
      if (top + STRETCH + 1 >= stack.length) {
        // The columns check the budget for memory.
        writeBack();
        stack = Arrays.copyOf(stack, 2 * stack.length);
      }
      if (index < stop) {
        if (!learn(tokens, index)) {
          return index;
        }
        index++;
        credit -= COST_OF_LEARNING;
        if (situation == null) {
          return index;
        }
      }
    }
    writeBack();
    return index;
  }

  /** Takes known steps, and returns the index where it stopped. */
  private int repeat(Situation from, Tokens tokens, int first, int stop) {
    int[] columns = stack;
    int column = top;
    int lowest = stale;
    Situation current = from;
    @Nullable Move[] moves = from.moves;
    int index = first;
    for (; index < stop; index++) {
      Move move = moves[alphabet.classOf(tokens.terminal(index))];
      while (move != null && !move.fits(columns, column)) {
        move = move.variant;
      }
      if (move == null) {
        break;
      }
      column += move.rise;
      lowest = Math.min(lowest, column);
      current = move.next;
      columns[column] = move.top;
      moves = move.nextMoves;
    }
    top = column;
    stale = lowest;
    situation = current;
    return index;
  }

  /**
   * Has the sweep take one step, if there is one. If that cannot be described, no situation is
   * left.
   */
  private boolean learn(Tokens tokens, int index) {
    writeBack();
    sweep.columns.lowestRead = top;
    if (sweep.step(tokens, index, index + 1) == index) {
      return false;
    }
    Situation before = situation;
    int column = sweep.arrived.highest();
    int lowest = sweep.columns.lowestRead;
    int arrived = number(RelativeStarts.of(sweep.arrived, column));
    int content = number(RelativeStarts.of(sweep.columns, column));
    if (arrived < 0 || content < 0) {
      situation = null;
      return true;
    }
    long key = (((long) arrived << 32) | content) * Automaton.SPREAD;
    Situation after = situations.get(key);
    if (after == null) {
      after = new Situation(byNumber.get(arrived), content, alphabet.size());
      situations.put(key, after);
    }
    if (before != null && top - lowest <= MOST_COLUMNS_READ) {
      int lookahead = alphabet.classOf(tokens.terminal(index));
      Move known = before.moves[lookahead];
      if (variants(known) < MOST_VARIANTS) {
        before.moves[lookahead] =
            new Move(Arrays.copyOfRange(stack, lowest, top), column - top, after, known);
      }
    }
    // A step writes no column but the new top one.
    stack[column] = content;
    top = column;
    stale = column + 1;
    situation = after;
    return true;
  }

  private static int variants(@Nullable Move first) {
    int count = 0;
    for (Move move = first; move != null; move = move.variant) {
      count++;
    }
    return count;
  }

  /** Brings the sweep to where the look-ups have got. */
  private void writeBack() {
    if (situation != null && stale <= top) {
      for (int column = Math.max(1, stale); column <= top; column++) {
        byNumber.get(stack[column]).writeTo(sweep.columns, column, scratch);
      }
      situation.arrived.writeTo(sweep.arrived, top);
      stale = top + 1;
    }
  }

  /** Equal contents get one number, and what has too many starts gets -1. */
  private int number(@Nullable RelativeStarts content) {
    if (content == null) {
      return -1;
    }
    Integer known = numbers.putIfAbsent(content, byNumber.size());
    if (known != null) {
      return known;
    }
    byNumber.add(content);
    return byNumber.size() - 1;
  }
}
