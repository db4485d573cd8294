package dev.cyk.notation.antlr;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.regular.Automata;
import dev.cyk.lexing.regular.Dfa;
import dev.cyk.notation.antlr.RuleEffect.Outcome;
import dev.cyk.run.Guarded;
import dev.cyk.text.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.QuantifierAST;
import org.jspecify.annotations.Nullable;

/** Finds the token types that a lexer never hands to the parser. In doubt, it may hand one. */
final class UnseenTokens {
  private final LexerRules rules;
  private final LexerGrammar grammar;
  private final Grammar lowered;
  private final Automata automata;
  private final boolean runsCode;
  private final List<RuleEffect> effects = new ArrayList<>();
  private final StringBuilder code = new StringBuilder();
  private final Set<String> enteredModes = new HashSet<>(Set.of(LexerGrammar.DEFAULT_MODE_NAME));

  /** For each rule that never wins, an earlier one that takes its shortest text. */
  private final Map<Rule, Rule> shadowers = new HashMap<>();

  UnseenTokens(LexerRules rules, Grammar lowered) {
    this.rules = rules;
    this.grammar = rules.grammar();
    this.lowered = lowered;
    this.runsCode = LexerCode.of(rules, new BitSet()) != null;
    this.automata = new Automata(lowered, Limits.DEFAULT);
    for (Rule rule : grammar.rules.values()) {
      if (!rule.isFragment()) {
        RuleEffect effect = RuleEffect.of(rule, grammar);
        effects.add(effect);
        if (effect.nextMode() != null && !effect.nextMode().equals(rule.mode)) {
          enteredModes.add(effect.nextMode());
        }
      }
    }
    grammar.lexerActions.keySet().forEach(action -> code.append(action.getText()));
    grammar.namedActions.values().forEach(action -> code.append(action.getText()));
    grammar.modes.keySet().forEach(this::findShadowed);
  }

  @Nullable String reason(int type, String name) {
    if (codeMayUse(name)) {
      return null;
    }
    String reason = null;
    for (RuleEffect effect : effects) {
      if (effect.outcome() == Outcome.TOKEN && effect.type() == type) {
        reason = whyNeverWins(effect.rule());
        if (reason == null) {
          return null;
        }
      }
    }
    if (reason != null) {
      return reason;
    }
    Rule own = grammar.getRule(name);
    if (own == null) {
      // Code may leave it to another class to make a token that the lexer declares.
      return runsCode && type <= grammar.getMaxTokenType() ? null : "no lexer rule gives it";
    } else if (own.isFragment()) {
      return named(own) + " is a fragment";
    }
    return own.ast.getNodesWithType(ANTLRParser.ACTION).isEmpty()
        ? named(own) + " has " + RuleEffect.of(own, grammar).commands()
        : null;
  }

  private @Nullable String whyNeverWins(Rule rule) {
    Rule shadower = shadowers.get(rule);
    if (shadower != null) {
      return "every text of " + named(rule) + " goes to an earlier one, such as " + named(shadower);
    }
    return enteredModes.contains(rule.mode) || runsCode
        ? null
        : named(rule) + " is in the mode " + rule.mode + ", which no rule enters";
  }

  private boolean codeMayUse(String name) {
    return grammar.getOptionString("superClass") != null
        || Pattern.compile("\\b" + Pattern.quote(name) + "\\b").matcher(code).find();
  }

  private void findShadowed(String mode) {
    List<Rule> exact = new ArrayList<>();
    List<Expr> texts = new ArrayList<>();
    for (RuleEffect effect : effects) {
      Expr text = effect.rule().mode.equals(mode) ? exactText(effect.rule()) : null;
      if (text != null) {
        exact.add(effect.rule());
        texts.add(text);
      }
    }
    Dfa dfa = Guarded.attempt(() -> automata.compile(texts, "a token")).orElse(null);
    Set<Rule> winners = new HashSet<>();
    for (int state = 1; dfa != null && state < dfa.stateCount(); state++) {
      IntSet matches = dfa.matches(state);
      if (!matches.isEmpty()) {
        Rule winner = exact.get(matches.first(0));
        winners.add(winner);
        matches.stream().forEach(loser -> shadowers.putIfAbsent(exact.get(loser), winner));
      }
    }
    shadowers.keySet().removeAll(winners);
  }

  /** The texts of a rule, unless an automaton would take more than the lexer does. */
  private @Nullable Expr exactText(Rule rule) {
    if (lowered.rule(rule.name) == null) {
      return new LexerLowering(grammar).literalOf(rule, rules.place());
    }
    for (var used : lowered.reachableFrom(List.of(rule.name))) {
      for (GrammarAST node : grammar.getRule(used.name()).ast.getNodesWithType(null)) {
        if (node.getType() == ANTLRParser.SEMPRED
            || (node instanceof QuantifierAST loop && !loop.isGreedy())
            || "EOF".equals(node.getText())) {
          return null;
        }
      }
    }
    Expr text = new Expr.Reference(rule.name, rules.place());
    return Guarded.attempt(() -> automata.compile(List.of(text), "a token")).isPresent()
        ? text
        : null;
  }

  private String named(Rule rule) {
    return "the lexer rule " + rules.nameOf(rule) + " (" + rules.placeOf(rule).fileAndLine() + ")";
  }
}
