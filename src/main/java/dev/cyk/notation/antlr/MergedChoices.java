package dev.cyk.notation.antlr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.AtomTransition;
import org.antlr.v4.runtime.atn.BasicState;
import org.antlr.v4.runtime.atn.BlockStartState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.EpsilonTransition;
import org.antlr.v4.runtime.atn.SetTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Lets a prediction pass through a list of keywords as through one set of tokens, which is what
 * ANTLR's own tool makes of it. The choice's own decision still sees each alternative.
 */
final class MergedChoices {
  /** For the start of a block, a state that goes the same ways with its single tokens merged. */
  private final Map<ATNState, ATNState> twins = new HashMap<>();

  /** Adds the twins to the automaton, where nothing leads to them. */
  MergedChoices(ATN automaton) {
    for (DecisionState decision : automaton.decisionToState) {
      if (decision instanceof BlockStartState block) {
        merge(block, automaton);
      }
    }
  }

  ATNConfig shortcut(ATNConfig configuration) {
    ATNState twin = twins.get(configuration.state);
    return twin == null ? configuration : new ATNConfig(configuration, twin);
  }

  private void merge(BlockStartState block, ATN automaton) {
    IntervalSet tokens = new IntervalSet();
    List<Transition> others = new ArrayList<>();
    for (Transition alternative : block.getTransitions()) {
      ATNState first = alternative.target;
      if (first.getNumberOfTransitions() == 1
          && first.transition(0) instanceof AtomTransition atom
          && atom.label != Token.EOF
          && endsBlock(atom.target, block)) {
        tokens.add(atom.label);
      } else {
        others.add(alternative);
      }
    }
    if (tokens.size() > 1) {
      ATNState anyToken = newState(block, automaton);
      anyToken.addTransition(new SetTransition(block.endState, tokens));
      ATNState twin = newState(block, automaton);
      twin.addTransition(new EpsilonTransition(anyToken));
      others.forEach(twin::addTransition);
      twins.put(block, twin);
    }
  }

  private static boolean endsBlock(ATNState state, BlockStartState block) {
    return state.equals(block.endState)
        || (state instanceof BasicState
            && state.getNumberOfTransitions() == 1
            && state.transition(0) instanceof EpsilonTransition step
            && step.target.equals(block.endState));
  }

  private static ATNState newState(BlockStartState block, ATN automaton) {
    ATNState state = new BasicState();
    state.ruleIndex = block.ruleIndex;
    automaton.addState(state);
    return state;
  }
}
