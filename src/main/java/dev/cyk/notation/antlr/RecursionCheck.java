package dev.cyk.notation.antlr;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.antlr.runtime.Token;
import org.antlr.v4.analysis.LeftRecursionDetector;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStartState;
import org.antlr.v4.tool.ErrorType;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.Rule;

/** ANTLR's search for left recursion, made linear by remembering each rule's result. */
final class RecursionCheck extends LeftRecursionDetector {
  private final Grammar grammar;
  private final Map<ATNState, Boolean> matchesEmpty = new HashMap<>();

  RecursionCheck(Grammar grammar) {
    super(grammar, grammar.atn);
    this.grammar = grammar;
  }

  /** Reports cycles, and tokens that can be empty. */
  void run() {
    check();
    if (grammar.isLexer()) {
      for (Rule rule : grammar.rules.values()) {
        if (!rule.isFragment()
            && matchesEmpty.getOrDefault(atn.ruleToStartState[rule.index], false)) {
          Token name = GrammarFile.nameToken(rule.ast);
          grammar.tool.errMgr.grammarError(
              ErrorType.EPSILON_TOKEN, grammar.fileName, name, rule.name);
        }
      }
    }
  }

  @Override
  public boolean check(Rule rule, ATNState state, Set<ATNState> visited) {
    if (!(state instanceof RuleStartState)) {
      return super.check(rule, state, visited);
    }
    Boolean known = matchesEmpty.get(state);
    if (known == null) {
      known = super.check(rule, state, visited);
      matchesEmpty.put(state, known);
    }
    return known;
  }
}
