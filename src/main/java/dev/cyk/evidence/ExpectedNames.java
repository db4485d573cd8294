package dev.cyk.evidence;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.NextTerminals;
import dev.cyk.grammar.IntSet;
import dev.cyk.normalform.BinaryGrammar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Shortens a long list of expected terminals by naming rules that begin with many of them. */
final class ExpectedNames {
  /** A list of no more than this is left as it is. */
  static final int SHORT = 16;

  private static final int MOST_RULES = 3;
  private static final int FEWEST_REPLACED = 8;

  private ExpectedNames() {}

  /**
   * The rules first, as {@code the start of id}, then the terminals that they do not account for.
   */
  static List<String> summary(Acceptor acceptor, NextTerminals next) {
    BinaryGrammar grammar = acceptor.grammar();
    BitSet rest = new BitSet();
    for (int symbol : grammar.terminalSymbols()) {
      rest.set(symbol, next.predicted().get(symbol));
    }
    IntSet remaining = next.expected();
    List<String> rules = new ArrayList<>();
    while (rules.size() < MOST_RULES && rest.cardinality() > SHORT - MOST_RULES) {
      int rule = best(acceptor, next.predicted(), rest);
      if (rule < 0) {
        break;
      }
      BitSet corners = acceptor.recogniser().leftCorners(rule);
      IntSet.Builder begun = new IntSet.Builder();
      corners.stream().forEach(symbol -> begun.add(grammar.terminals(symbol)));
      remaining = remaining.minus(begun.build());
      rest.andNot(corners);
      rules.add("the start of " + grammar.rule(rule).name());
    }
    if (!remaining.isEmpty()) {
      rules.addAll(acceptor.language().lexer().describe(remaining));
    }
    return rules;
  }

  /**
   * The innermost predicted rule that begins with nearly as many of the terminal symbols as any.
   */
  private static int best(Acceptor acceptor, BitSet predicted, BitSet terminals) {
    int best = -1;
    long bestScore = 0;
    int ruleCount = acceptor.grammar().source().rules().size();
    for (int rule = predicted.nextSetBit(0);
        rule >= 0 && rule < ruleCount;
        rule = predicted.nextSetBit(rule + 1)) {
      BitSet corners = acceptor.recogniser().leftCorners(rule);
      int size = corners.cardinality();
      corners.and(terminals);
      long score = ((long) corners.cardinality() << 32) - size;
      if (acceptor.grammar().isNamed(rule)
          && corners.cardinality() >= FEWEST_REPLACED
          && score > bestScore) {
        best = rule;
        bestScore = score;
      }
    }
    return best;
  }
}
