package dev.cyk.notation.antlr;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.NotSetTransition;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * The FIRST set of each state of a parser's automaton, found on demand. The search ends, since
 * ANTLR refuses a grammar with a cycle that reads no token. Thread-safe.
 */
final class FirstTokens {
  /** No token has this type, so its bit says that the rule can end without reading one. */
  private static final int END_OF_RULE = bit(Token.INVALID_TYPE);

  /** To look further would make a right-recursive list quadratic. */
  private static final int MOST_CALLS = 64;

  private final ATN automaton;
  private final AtomicReferenceArray<BitSet> byState;

  FirstTokens(ATN automaton) {
    this.automaton = automaton;
    byState = new AtomicReferenceArray<>(automaton.states.size());
  }

  /** False if a parser in this state cannot read such a token next, whatever called its rule. */
  boolean mayRead(ATNState state, int type) {
    BitSet first = of(state);
    return first.get(bit(type)) || first.get(END_OF_RULE);
  }

  /** The same, given the innermost calls of a stack. */
  boolean mayRead(ATNState state, int type, RuleContext stack) {
    BitSet first = of(state);
    RuleContext call = stack;
    for (int calls = 0; calls < MOST_CALLS && !first.get(bit(type)); calls++) {
      if (!first.get(END_OF_RULE) || call.parent == null) {
        return first.get(END_OF_RULE) && type == Token.EOF;
      }
      Transition caller = automaton.states.get(call.invokingState).transition(0);
      first = of(((RuleTransition) caller).followState);
      call = call.parent;
    }
    return true;
  }

  private static int bit(int type) {
    return type - Token.EOF;
  }

  private BitSet of(ATNState state) {
    BitSet first = byState.get(state.stateNumber);
    if (first == null) {
      first = find(state);
      byState.set(state.stateNumber, first);
    }
    return first;
  }

  private BitSet find(ATNState state) {
    BitSet first = new BitSet();
    if (state instanceof RuleStopState) {
      first.set(END_OF_RULE);
      return first;
    } else if (state.getNumberOfTransitions() == 1) {
      return of(state.transition(0));
    }
    for (int i = 0; i < state.getNumberOfTransitions(); i++) {
      first.or(of(state.transition(i)));
    }
    return first;
  }

  private BitSet of(Transition step) {
    if (step instanceof RuleTransition call && of(call.target).get(END_OF_RULE)) {
      BitSet first = (BitSet) of(call.target).clone();
      first.clear(END_OF_RULE);
      first.or(of(call.followState));
      return first;
    } else if (step.isEpsilon()) {
      return of(step.target);
    }
    BitSet first = new BitSet();
    IntervalSet types = step.label();
    if (types == null || step instanceof NotSetTransition) {
      types = IntervalSet.of(Token.MIN_USER_TOKEN_TYPE, automaton.maxTokenType);
    }
    for (Interval range : types.getIntervals()) {
      first.set(bit(range.a), bit(range.b) + 1);
    }
    return first;
  }
}
