package dev.cyk.chart;

import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Derivers;
import dev.cyk.normalform.Production;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out states and actions as inputs call for them, and remembers them for later inputs. It
 * holds nothing of any input, so it changes how fast a verdict comes and never which. One thread.
 *
 * <p>An item is a pair of symbols: a head, which is found once the awaited symbol is. Beyond the
 * grammar's symbols come {@link #root}, and then one symbol for each terminal class.
 */
final class Automaton {
  /** An odd multiplier that spreads keys over a hash table. */
  static final long SPREAD = 0x9E3779B97F4A7C15L;

  private static final long MOST_BYTES = 24 << 20;

  /** The head of the item that awaits the start rule. */
  final int root;

  /** The state of column 0. One for all inputs, or each would add its own to what is remembered. */
  final State empty = new State(new int[0], 0);

  /** The tables of the last sweep, for their successors. */
  StartTable found = new StartTable();

  StartTable waiting = new StartTable();

  private final Filters filters;
  private final BinaryGrammar grammar;
  private final TailCalls tailCalls;

  private final Map<Long, Integer> itemIds = new HashMap<>();
  private final IntList heads = new IntList();
  private final IntList awaited = new IntList();

  private State[] states = new State[64];
  private int stateCount;
  private final List<State> withActions = new ArrayList<>();
  private final StartTable scratch = new StartTable();
  private long bytes;

  Automaton(Filters filters, TailCalls tailCalls) {
    this.filters = filters;
    this.tailCalls = tailCalls;
    grammar = filters.grammar;
    root = grammar.symbolCount();
  }

  int symbolOfClass(int terminalClass) {
    return root + 1 + terminalClass;
  }

  int item(int head, int awaitedSymbol) {
    Integer known =
        itemIds.putIfAbsent((((long) head << 32) | awaitedSymbol) * SPREAD, heads.size());
    if (known != null) {
      return known;
    }
    heads.add(head);
    awaited.add(awaitedSymbol);
    return heads.size() - 1;
  }

  int head(int item) {
    return heads.get(item);
  }

  int awaited(int item) {
    return awaited.get(item);
  }

  /** The state whose items are the table's keys. */
  State state(StartTable waiting) {
    long hash = 0;
    for (int row = 0; row < waiting.size(); row++) {
      long mixed = (waiting.key(row) + 1) * SPREAD;
      hash += mixed ^ (mixed >>> 29);
    }
    int last = states.length - 1;
    for (int place = (int) (hash >>> 32) & last;
        states[place] != null;
        place = (place + 1) & last) {
      if (states[place].hash == hash && waiting.hasExactly(states[place].items)) {
        return states[place];
      }
    }
    return newState(waiting.keys(), hash);
  }

  /** The state of the items that an action leaves waiting. */
  State waiting(Action action) {
    State known = action.waiting;
    if (known == null) {
      StartTable items = scratch;
      items.clear();
      for (int item : action.waits) {
        items.row(item).add(0, 1);
      }
      known = state(items);
      action.waiting = known;
    }
    return known;
  }

  private State newState(int[] items, long hash) {
    bytes += 160 + 4L * items.length;
    if (2 * ++stateCount > states.length) {
      State[] old = states;
      states = new State[2 * old.length];
      for (State state : old) {
        if (state != null) {
          insert(state);
        }
      }
    }
    // Slots are in an order that no earlier input decides, so that counts of steps repeat.
    long[] pairs = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      pairs[i] = ((long) head(items[i]) << 32) | awaited(items[i]);
    }
    Arrays.sort(pairs);
    for (int i = 0; i < items.length; i++) {
      items[i] = item((int) (pairs[i] >>> 32), (int) pairs[i]);
    }
    State state = new State(items, hash);
    insert(state);
    return state;
  }

  private void insert(State state) {
    int last = states.length - 1;
    int place = (int) (state.hash >>> 32) & last;
    while (states[place] != null) {
      place = (place + 1) & last;
    }
    states[place] = state;
  }

  Action action(State state, int symbol, int lookahead) {
    Action known = state.action(symbol, lookahead);
    return known != null ? known : learn(state, symbol, lookahead);
  }

  private Action learn(State state, int symbol, int lookahead) {
    trim();
    Action action = plan(state, symbol, lookahead);
    state.remember(symbol, lookahead, action);
    bytes += action.bytes();
    return action;
  }

  private Action plan(State state, int symbol, int lookahead) {
    Lookahead next = filters.lookahead(lookahead);
    BitSet predicted = predicted(state);
    BitSet found = over(state, symbol, lookahead);
    IntList completions = new IntList();
    for (int slot = 0; slot < state.items.length; slot++) {
      int item = state.items[slot];
      if (found.get(awaited(item)) && next.follows().get(head(item))) {
        completions.add(slot);
        completions.add(head(item));
      }
    }
    IntList waits = new IntList();
    BitSet shifts = new BitSet();
    IntList forwards = new IntList();
    for (int left = found.nextSetBit(0); left >= 0; left = found.nextSetBit(left + 1)) {
      for (Production production : grammar.byLeft().get(left)) {
        if (!production.isBinary()
            || !next.begun().get(production.right())
            || !predicted.get(production.head())) {
          continue;
        }
        if (!next.continued().get(production.right())) {
          shifts.set(production.head());
        } else if (lookahead == filters.any || !forward(state, production, forwards)) {
          waits.add(item(production.head(), production.right()));
        }
      }
    }
    return new Action(
        completions.toArray(),
        waits.toArray(),
        Filters.members(shifts).toArray(),
        forwards.toArray());
  }

  /**
   * Removes a tail call. If finding the production's head can only finish items of the state, those
   * items await its second symbol directly, and right recursion costs no more than left.
   */
  private boolean forward(State state, Production production, IntList forwards) {
    if (!tailCalls.isRecursive(production)) {
      return false;
    }
    BitSet predicted = predicted(state);
    BitSet found = over(state, production.head(), filters.any);
    for (int left = found.nextSetBit(0); left >= 0; left = found.nextSetBit(left + 1)) {
      for (Production use : grammar.byLeft().get(left)) {
        if (use.isBinary() && predicted.get(use.head())) {
          return false;
        }
      }
    }
    for (int slot = 0; slot < state.items.length; slot++) {
      if (found.get(awaited(state.items[slot]))) {
        forwards.add(slot);
        forwards.add(item(head(state.items[slot]), production.right()));
      }
    }
    return true;
  }

  /** The symbols that span whatever this one does, and pass both filters. */
  BitSet over(State state, int symbol, int lookahead) {
    BitSet predicted = predicted(state);
    BitSet follows = filters.lookahead(lookahead).follows();
    Derivers nullable = filters.nullableBefore(lookahead);
    BitSet found = new BitSet();
    IntList pending = new IntList();
    if (symbol < root) {
      pending.add(symbol);
    } else if (symbol > root) {
      BitSet matching = filters.lookahead(symbol - root - 1).matching();
      for (int next = matching.nextSetBit(0); next >= 0; next = matching.nextSetBit(next + 1)) {
        pending.add(next);
      }
    }
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (predicted.get(next) && follows.get(next) && !found.get(next)) {
        found.set(next);
        for (Production production : grammar.byLeft().get(next)) {
          if (!production.isBinary() || nullable.contains(production.right())) {
            pending.add(production.head());
          }
        }
        for (Production production : filters.afterNullable(next)) {
          pending.add(production.head());
        }
      }
    }
    return found;
  }

  private BitSet predicted(State state) {
    BitSet predicted = state.predicted;
    if (predicted == null) {
      bytes += root / 8;
      predicted = predictedBy(state.items);
      state.predicted = predicted;
      withActions.add(state);
    }
    return predicted;
  }

  /** The symbols that can begin where these items wait. Callers must not change the set. */
  BitSet predictedBy(int[] items) {
    if (items.length == 1) {
      return filters.leftCorners(awaited(items[0]));
    }
    BitSet predicted = new BitSet();
    for (int item : items) {
      if (!predicted.get(awaited(item))) {
        predicted.or(filters.leftCorners(awaited(item)));
      }
    }
    return predicted;
  }

  /** Forgets what it has learnt if that has grown too large. States in use stay valid. */
  private void trim() {
    if (bytes > MOST_BYTES) {
      withActions.forEach(State::forget);
      withActions.clear();
      states = new State[64];
      stateCount = 0;
      bytes = 0;
    }
  }
}
