package dev.cyk.defect;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Cursor;
import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import dev.cyk.tree.OwnParser;
import dev.cyk.tree.ParseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tries a grammar's shortest sentences on ANTLR's interpreter, for one that it refuses. */
final class RefusedSentence {
  private static final int MOST_PREFIXES = 2_000;
  private static final int MOST_TOKENS = 12;
  private static final long MOST_STEPS = 5_000_000;

  private RefusedSentence() {}

  /** The names of its tokens. */
  static Optional<String> find(Acceptor acceptor, OwnParser parser) {
    Budget budget = Limits.DEFAULT.budget(MOST_STEPS);
    List<List<Integer>> prefixes = new ArrayList<>(List.of(List.of()));
    try (Cursor cursor = acceptor.cursor(budget)) {
      Cursor.Mark start = cursor.mark();
      for (int index = 0; index < prefixes.size(); index++) {
        List<Integer> prefix = prefixes.get(index);
        Tokens.Builder builder = new Tokens.Builder("", budget);
        prefix.forEach(terminal -> builder.add(terminal, 0, 0));
        Tokens tokens = builder.complete();
        cursor.reset(start);
        cursor.advance(tokens, 0, tokens.size());
        if (cursor.canEnd()
            && parser.parse(acceptor.startRule().name(), tokens, budget)
                instanceof ParseResult.NoTree) {
          return Optional.of(names(prefix, acceptor));
        }
        if (prefixes.size() < MOST_PREFIXES && prefix.size() < MOST_TOKENS) {
          for (IntSet alike : acceptor.recogniser().classesOf(cursor.next().expected())) {
            List<Integer> longer = new ArrayList<>(prefix);
            longer.add(alike.first(0));
            prefixes.add(longer);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static String names(List<Integer> terminals, Acceptor acceptor) {
    return terminals.isEmpty()
        ? "the empty input"
        : terminals.stream()
            .map(terminal -> acceptor.language().lexer().describe(IntSet.of(terminal)).get(0))
            .collect(Collectors.joining(" ", "the tokens ", ""));
  }
}
