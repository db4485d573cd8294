package dev.cyk.tree;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the trees that count for a text, from one start rule. Thread-safe. */
public final class Trees {
  private final Acceptor acceptor;
  private @Nullable BracketedGrammar bracketed;

  public Trees(Acceptor acceptor) {
    this.acceptor = acceptor;
  }

  public Acceptor acceptor() {
    return acceptor;
  }

  /** The parser of the grammar's own tool, if it has one. */
  public @Nullable OwnParser ownParser() {
    return acceptor.language().lexer() instanceof OwnParser.Holder holder ? holder.parser() : null;
  }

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
    OwnParser parser = ownParser();
    if (parser != null) {
      return parser.parse(acceptor.startRule().name(), tokens, budget);
    }
    Forest forest = acceptor.forest(tokens, budget);
    if (forest.root() == Forest.NONE) {
      return new ParseResult.NoTree(0, "the grammar does not derive it");
    } else if (!acceptor.grammar().source().hasWeights()) {
      return all(forest, tokens, budget);
    }
    PlacedForest best = new PlacedForest(forest, new Weights(forest, budget), budget);
    return new Parse(new PackedTrees(best, tokens, budget));
  }

  /** All the trees of a forest that has a root, whatever its grammar prefers. */
  public static Parse all(Forest forest, Tokens tokens, Budget budget) {
    return new Parse(new PackedTrees(new PlacedForest(forest, null, budget), tokens, budget));
  }

  /** Whether a tree is among those that count for some tokens, where no parser settles on one. */
  public boolean counts(ParseTree tree, Tokens tokens, Budget budget) {
    return bracketed().counts(tree, tokens, budget);
  }

  private synchronized BracketedGrammar bracketed() {
    if (bracketed == null) {
      bracketed = new BracketedGrammar(acceptor);
    }
    return bracketed;
  }
}
