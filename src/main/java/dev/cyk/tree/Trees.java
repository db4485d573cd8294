package dev.cyk.tree;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import java.util.Optional;

/** Finds the trees that count for a text, from one start rule. Thread-safe. */
public record Trees(Acceptor acceptor) {
  /** How a text is parsed; nothing if it does not derive, or the grammar's own parser refuses. */
  public Optional<Parse> parse(String text, Budget budget) {
    Tokens tokens = acceptor.tokenize(text, budget);
    return acceptor.recognise(tokens, budget).accepted()
            && parse(tokens, budget) instanceof Parse parse
        ? Optional.of(parse)
        : Optional.empty();
  }

  /** How tokens that derive are parsed. */
  public ParseResult parse(Tokens tokens, Budget budget) {
    if (acceptor.language().lexer() instanceof OwnParser.Holder holder) {
      return holder.parser().parse(acceptor.startRule().name(), tokens, budget);
    }
    Forest forest = acceptor.forest(tokens, budget);
    if (forest.root() == Forest.NONE) {
      return new ParseResult.NoTree(0, "the grammar does not derive it");
    }
    return new Parse(
        new PackedTrees(new PlacedForest(forest, link -> true, budget), tokens, budget));
  }
}
