package dev.cyk.chart;

import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Decides membership for one grammar, from any of its rules. Thread-safe.
 *
 * <p>Time is linear on near-deterministic grammars and at worst n³/64. Work beyond a budget ends
 * with a {@link DiagnosticException}.
 */
public final class Recogniser {
  private final Filters filters;
  private final TailCalls tailCalls;
  private final Deque<Automaton> idle = new ConcurrentLinkedDeque<>();

  public Recogniser(BinaryGrammar grammar) {
    filters = new Filters(grammar);
    tailCalls = new TailCalls(grammar);
  }

  public BinaryGrammar grammar() {
    return filters.grammar;
  }

  /** Whether the rule with this index derives the whole input. */
  public Verdict recognise(int start, Tokens tokens, Budget budget) {
    try (Cursor cursor = cursor(start, budget)) {
      int viable = cursor.advance(tokens, 0, tokens.size());
      return new Verdict(viable == tokens.size() && tokens.isComplete() && cursor.canEnd(), viable);
    }
  }

  /** A cursor before the first terminal of a sentence of this rule. */
  public Cursor cursor(int start, Budget budget) {
    Automaton automaton = idle.pollFirst();
    return new Cursor(
        this,
        filters,
        Sweep.next(
            filters,
            automaton != null ? automaton : new Automaton(filters, tailCalls),
            start,
            budget));
  }

  /** Every derivation of the input from this rule. It costs far more than a verdict. */
  public Forest forest(int start, Tokens tokens, Budget budget) {
    return new ForestBuilder(filters, tokens, start, budget).build(0, tokens.size());
  }

  /** What a forest would say is used. It is the cheaper way for a very ambiguous input. */
  public BitSet usedProductions(int start, Tokens tokens, Budget budget) {
    return UsedProductions.of(filters, start, tokens, budget);
  }

  /** The true CYK cells of a stretch of the input, with all that produced them. */
  public Forest unfiltered(Tokens tokens, int from, int to, Budget budget) {
    return new ForestBuilder(filters, tokens, Production.NONE, budget).build(from, to);
  }

  /** Splits a set of terminals into ranges that the grammar cannot tell apart within. */
  public List<IntSet> classesOf(IntSet terminals) {
    Alphabet alphabet = filters.alphabet;
    List<IntSet> classes = new ArrayList<>();
    for (int range = 0; range < terminals.rangeCount(); range++) {
      int last = terminals.last(range);
      for (int first = terminals.first(range); first <= last; ) {
        int following = alphabet.classOf(first) + 1;
        int next = following < alphabet.size() ? alphabet.first(following) : last + 1;
        classes.add(IntSet.range(first, Math.min(last, next - 1)));
        first = next;
      }
    }
    return classes;
  }

  /** The symbols that a derivation from this one can begin with, itself included. */
  public BitSet leftCorners(int symbol) {
    return (BitSet) filters.leftCorners(symbol).clone();
  }

  void release(Automaton automaton) {
    idle.addFirst(automaton);
  }
}
