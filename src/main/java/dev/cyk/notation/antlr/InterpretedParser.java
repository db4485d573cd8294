package dev.cyk.notation.antlr;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.tree.OwnParser;
import dev.cyk.tree.Parse;
import dev.cyk.tree.ParseResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.AtomTransition;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;

/** Runs a parser's automaton on ANTLR's interpreter. All cases share the states that it learns. */
final class InterpretedParser implements OwnParser {
  final ATN automaton;

  /** The same without decisions and tokens, for each of which an interpreter would allocate. */
  final ATN statesAlone;

  final Vocabulary vocabulary;
  final List<String> ruleNames;
  final OuterAlternatives alternatives;
  final BitSet falsePredicates;
  final MergedChoices mergedChoices;
  final FirstTokens firstTokens;
  final Predictor.Memory memory = new Predictor.Memory();

  InterpretedParser(CheckedGrammar checked, Grammar lowered, Predicates predicates) {
    automaton = checked.grammar().atn;
    vocabulary = checked.grammar().getVocabulary();
    ruleNames = List.of(checked.grammar().getRuleNames());
    mergedChoices = new MergedChoices(automaton);
    alternatives = new OuterAlternatives(checked, lowered, automaton);
    falsePredicates = predicates.falseIn(checked.grammar());
    statesAlone = new ATN(automaton.grammarType, 0);
    statesAlone.states.addAll(automaton.states);
    statesAlone.ruleToStartState = automaton.ruleToStartState;
    statesAlone.ruleToStopState = automaton.ruleToStopState;
    firstTokens = new FirstTokens(automaton);
  }

  private InterpretedParser(InterpretedParser other) {
    automaton = other.automaton;
    vocabulary = other.vocabulary;
    ruleNames = other.ruleNames;
    mergedChoices = other.mergedChoices;
    alternatives = other.alternatives;
    falsePredicates = other.falsePredicates;
    statesAlone = other.statesAlone;
    firstTokens = other.firstTokens;
  }

  @Override
  public OwnParser fresh() {
    return new InterpretedParser(this);
  }

  @Override
  public String name() {
    return "ANTLR's parser";
  }

  @Override
  public ParseResult parse(String startRule, Tokens tokens, Budget budget) {
    int start = ruleNames.indexOf(startRule);
    if (readsToTheEnd(start)
        && new InterpreterRun(this, tokens, budget, true).from(start) instanceof Parse parse) {
      return parse;
    }
    return new InterpreterRun(this, tokens, budget, false).from(start);
  }

  /**
   * Whether no rule calls this one, and each way through it reads EOF. From any other, ANTLR
   * guesses at the end of the input, from states that {@link Predictor} would have pruned.
   */
  private boolean readsToTheEnd(int rule) {
    ATNState stop = automaton.ruleToStopState[rule];
    Set<ATNState> seen = new HashSet<>();
    Deque<ATNState> pending = new ArrayDeque<>(List.of(automaton.ruleToStartState[rule]));
    while (!pending.isEmpty() && !seen.contains(stop)) {
      ATNState state = pending.pop();
      for (int i = seen.add(state) ? state.getNumberOfTransitions() : 0; i > 0; i--) {
        Transition step = state.transition(i - 1);
        if (!(step instanceof AtomTransition atom && atom.label == Token.EOF)) {
          pending.push(step instanceof RuleTransition call ? call.followState : step.target);
        }
      }
    }
    return !seen.contains(stop) && stop.getNumberOfTransitions() == 0;
  }

  @Override
  public List<String> nodeNames() {
    List<String> names = new ArrayList<>(alternatives.labels().values());
    for (int type = 1; type <= vocabulary.getMaxTokenType(); type++) {
      if (!tokenName(type).isEmpty()) {
        names.add(tokenName(type));
      }
    }
    names.add("EOF");
    return names;
  }

  @Override
  public String label(Expr alternative) {
    return alternatives.labels().getOrDefault(alternative.span(), "");
  }

  String tokenName(int type) {
    return Objects.requireNonNullElse(vocabulary.getSymbolicName(type), "");
  }
}
