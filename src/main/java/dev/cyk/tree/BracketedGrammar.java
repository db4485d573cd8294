package dev.cyk.tree;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.chart.Recogniser;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import java.util.List;

/**
 * A grammar whose sentences are another's trees: each alternative stands between its rule's own
 * bracket and a closing one. CYK on it tells whether a tree is one of a text's.
 */
final class BracketedGrammar {
  /** Beyond any character or token. The opening brackets follow it. */
  private static final int CLOSE = 0x120000;

  private final Acceptor original;
  private final Grammar source;
  private final Recogniser recogniser;

  BracketedGrammar(Acceptor original) {
    this.original = original;
    source = original.grammar().source();
    List<Rule> rules = source.rules().stream().map(this::bracketed).toList();
    // Brackets follow the end of the input, so here it is a terminal like the others.
    recogniser = new Recogniser(new BinaryGrammar(source.withRules(rules), -1));
  }

  /** Whether a tree over these tokens is a derivation and, with weights, a most probable one. */
  boolean counts(ParseTree tree, Tokens tokens, Budget budget) {
    Tokens.Builder sentence = new Tokens.Builder("", budget);
    List<ParseTree.Node> nodes = tree.nodes();
    if (nodes.get(0).to() != tokens.size()) {
      return false;
    }
    for (int index = 0; index < nodes.size(); index++) {
      ParseTree.Node node = nodes.get(index);
      if (!node.isToken()) {
        sentence.add(opener(node.name()), 0, 0);
      } else if (node.from() == node.to()) {
        sentence.add(Math.max(original.grammar().endOfInput(), 0), 0, 0);
      } else if (tokens.text(node.from(), node.to()).equals(node.token())) {
        sentence.add(tokens.terminal(node.from()), 0, 0);
      } else {
        return false;
      }
      int nextDepth = index + 1 < nodes.size() ? nodes.get(index + 1).depth() : 0;
      for (int depth = node.depth() + (node.isToken() ? 0 : 1); depth > nextDepth; depth--) {
        sentence.add(CLOSE, 0, 0);
      }
    }
    Forest forest = recogniser.forest(original.start(), sentence.complete(), budget);
    return forest.root() != Forest.NONE
        && !(source.hasWeights()
            && Weights.exceeds(
                best(original.forest(tokens, budget), budget), best(forest, budget)));
  }

  private static double best(Forest forest, Budget budget) {
    return new Weights(forest, budget).ofBest().logarithm();
  }

  private Rule bracketed(Rule rule) {
    String name = PlacedForest.shownName(rule);
    if (name == null) {
      return rule;
    }
    List<Expr> alternatives =
        rule.alternatives().stream()
            .<Expr>map(
                inside ->
                    new Expr.Sequence(
                        List.of(bracket(opener(name), inside), inside, bracket(CLOSE, inside)),
                        inside.span()))
            .toList();
    return rule.withBody(new Expr.Choice(alternatives, rule.body().span()));
  }

  private int opener(String name) {
    return CLOSE + 2 + source.indexOf(name);
  }

  private static Expr bracket(int terminal, Expr beside) {
    return new Expr.Token(IntSet.of(terminal), "", beside.span());
  }
}
