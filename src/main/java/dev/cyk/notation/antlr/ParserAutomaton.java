package dev.cyk.notation.antlr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.automata.ParserATNFactory;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.EpsilonTransition;
import org.antlr.v4.runtime.atn.LoopEndState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.StarLoopEntryState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.Grammar;
import org.jspecify.annotations.Nullable;

/**
 * Builds a parser's automaton for trees, and for the errors that ANTLR finds in it. ANTLR computes
 * the whole lookahead of each loop, at up to exponential cost, to see whether it can repeat without
 * input. A linear search first leaves it only the loops that can.
 */
final class ParserAutomaton extends ParserATNFactory {
  /** How a block or a rule can begin, other than with a token. */
  private record Beginning(boolean empty, boolean endOfInput) {
    static final Beginning TOKEN = new Beginning(false, false);

    boolean isToken() {
      return !empty && !endOfInput;
    }
  }

  private final Map<ATNState, Beginning> ruleBeginnings = new HashMap<>();

  private ParserAutomaton(Grammar grammar) {
    super(grammar);
  }

  /** Gives a checked grammar its automaton, unless it has one. */
  static void buildOnce(Grammar grammar) {
    if (grammar.atn == null) {
      grammar.atn = new ParserAutomaton(grammar).createATN();
    }
  }

  /** Adds what a generated parser gets by reading its automaton back, which costs far more. */
  @Override
  public void addRuleFollowLinks() {
    for (ATNState state : atn.states) {
      if (state == null || state.getNumberOfTransitions() == 0) {
        continue;
      }
      Transition last = state.transition(state.getNumberOfTransitions() - 1);
      if (last instanceof RuleTransition call) {
        boolean isOutermost = isLeftRecursive(call.target) && call.precedence == 0;
        atn.ruleToStopState[call.ruleIndex].addTransition(
            new EpsilonTransition(call.followState, isOutermost ? call.ruleIndex : -1));
      } else if (state instanceof StarLoopEntryState loop) {
        loop.isPrecedenceDecision =
            isLeftRecursive(loop)
                && last.target instanceof LoopEndState end
                && end.transition(0).target instanceof RuleStopState;
      }
    }
  }

  /** A generated parser has none of these. */
  @Override
  public int addEOFTransitionToStartRules() {
    return 0;
  }

  private boolean isLeftRecursive(ATNState state) {
    return atn.ruleToStartState[state.ruleIndex].isLeftRecursiveRule;
  }

  @Override
  protected void checkEpsilonClosure() {
    // An optional block that can be empty is only a warning, and changes no verdict.
    preventEpsilonOptionalBlocks.clear();
    preventEpsilonClosureBlocks.removeIf(loop -> beginning(loop.b, loop.c).isToken());
    super.checkEpsilonClosure();
  }

  private Beginning beginning(ATNState start, @Nullable ATNState stop) {
    boolean empty = false;
    boolean endOfInput = false;
    Set<ATNState> seen = new HashSet<>();
    Deque<ATNState> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      ATNState state = pending.pop();
      if (state.equals(stop) || state instanceof RuleStopState) {
        empty = true;
      } else if (seen.add(state)) {
        for (Transition step : state.getTransitions()) {
          if (step instanceof RuleTransition call) {
            Beginning called = ruleBeginning(call.target);
            endOfInput |= called.endOfInput();
            if (called.empty()) {
              pending.push(call.followState);
            }
          } else if (step.isEpsilon()) {
            pending.push(step.target);
          } else {
            IntervalSet tokens = step.label();
            endOfInput |= tokens != null && tokens.contains(Token.EOF);
          }
        }
      }
    }
    return new Beginning(empty, endOfInput);
  }

  /** A rule met inside itself is left-recursive, which is reported as an error of its own. */
  private Beginning ruleBeginning(ATNState start) {
    Beginning known = ruleBeginnings.putIfAbsent(start, Beginning.TOKEN);
    if (known == null) {
      known = beginning(start, null);
      ruleBeginnings.put(start, known);
    }
    return known;
  }
}
