package dev.cyk.evidence;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Cursor;
import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A change of one terminal that makes a rejected input derive.
 *
 * @param index the token that is deleted or replaced, or that the new one goes before
 * @param inserted the new terminal as the author names it, or null for a deletion
 * @param removes whether the token at the index goes
 */
public record Repair(int index, @Nullable String inserted, boolean removes) {
  /** How many tokens before the failure the mistake may be. */
  private static final int REACH = 3;

  private static final int MOST_CANDIDATES = 200;

  private record Candidate(int terminal, String name) {}

  /** The first repair that the recogniser confirms, nearest to the failure, if there is one. */
  public static Optional<Repair> find(
      Acceptor acceptor, Tokens tokens, int failure, Budget budget) {
    if (!tokens.isComplete()) {
      return Optional.empty();
    }
    try (Cursor cursor = acceptor.cursor(budget)) {
      int first = Math.max(0, failure - REACH);
      cursor.advance(tokens, 0, first);
      Cursor.Mark earliest = cursor.mark();
      for (int index = failure; index >= first; index--) {
        cursor.reset(earliest);
        cursor.advance(tokens, first, index);
        Optional<Repair> repair =
            at(index, cursor, tokens, candidates(acceptor, cursor.next().expected()));
        if (repair.isPresent()) {
          return repair;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Repair> at(
      int index, Cursor cursor, Tokens tokens, List<Candidate> candidates) {
    Cursor.Mark here = cursor.mark();
    if (index < tokens.size() && finishes(cursor, tokens, index + 1)) {
      return Optional.of(new Repair(index, null, true));
    }
    for (int rest = index; rest <= Math.min(index + 1, tokens.size()); rest++) {
      for (Candidate candidate : candidates) {
        cursor.reset(here);
        if (cursor.advance(candidate.terminal()) && finishes(cursor, tokens, rest)) {
          return Optional.of(new Repair(index, candidate.name(), rest > index));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean finishes(Cursor cursor, Tokens tokens, int from) {
    return cursor.advance(tokens, from, tokens.size()) == tokens.size() && cursor.canEnd();
  }

  /** One terminal of each class. Short names come first: punctuation is what people leave out. */
  private static List<Candidate> candidates(Acceptor acceptor, IntSet expected) {
    Lexer lexer = acceptor.language().lexer();
    List<Candidate> candidates = new ArrayList<>();
    for (IntSet alike : acceptor.recogniser().classesOf(expected)) {
      int terminal = alike.first(0);
      List<String> names = lexer.describe(IntSet.of(terminal));
      if (!names.isEmpty()) {
        candidates.add(new Candidate(terminal, names.get(0)));
      }
    }
    candidates.sort(Comparator.comparingInt(candidate -> candidate.name().length()));
    return candidates.subList(0, Math.min(MOST_CANDIDATES, candidates.size()));
  }
}
