package dev.cyk.evidence;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Cursor;
import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Searches for a change of one terminal that makes a rejected input derive. A lexer may cut the
 * changed text otherwise than was meant, so each find is tried again as text.
 */
final class Repair {
  /** How many tokens before the failure the mistake may be. */
  static final int REACH = 3;

  private static final int MOST_CANDIDATES = 200;

  private record Candidate(int terminal, String name) {}

  private final Acceptor acceptor;
  private final Lexer lexer;
  private final Tokens tokens;
  private final Budget budget;
  private final TokenExamples examples;

  Repair(Acceptor acceptor, Tokens tokens, Budget budget) {
    this.acceptor = acceptor;
    this.lexer = acceptor.language().lexer();
    this.tokens = tokens;
    this.budget = budget;
    this.examples = new TokenExamples(lexer, budget);
  }

  /** The repair nearest to the failure, as a sentence. */
  Optional<String> find(int failure) {
    if (!tokens.isComplete()) {
      return failure == tokens.size() ? withoutStrayCharacter() : Optional.empty();
    }
    try (Cursor cursor = acceptor.cursor(budget)) {
      int first = Math.max(0, failure - REACH);
      cursor.advance(tokens, 0, first);
      Cursor.Mark earliest = cursor.mark();
      for (int index = failure; index >= first; index--) {
        cursor.reset(earliest);
        cursor.advance(tokens, first, index);
        Optional<String> repair = at(index, cursor);
        if (repair.isPresent()) {
          return repair;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> withoutStrayCharacter() {
    String text = tokens.text();
    int start = tokens.start(tokens.size());
    return start < text.length() && derives(start, text.offsetByCodePoints(start, 1), "")
        ? sentence("delete " + Visible.named(text.codePointAt(start)), start)
        : Optional.empty();
  }

  private Optional<String> at(int index, Cursor cursor) {
    List<Candidate> candidates = candidates(cursor.next().expected());
    Cursor.Mark here = cursor.mark();
    int start = tokens.start(index);
    if (index < tokens.size() && finishes(cursor, index + 1)) {
      String old = TokenLabels.described(acceptor, tokens, index);
      if (derives(start, tokens.end(index), "")) {
        return sentence("delete " + old, start);
      } else if (derives(start, tokens.end(index), " ")) {
        return sentence("put ' ' for " + old, start);
      }
    }
    for (int rest = index; rest <= Math.min(index + 1, tokens.size()); rest++) {
      for (Candidate candidate : candidates) {
        cursor.reset(here);
        if (cursor.advance(candidate.terminal()) && finishes(cursor, rest)) {
          Optional<String> put =
              written(candidate, start, rest > index ? tokens.end(index) : start);
          if (put.isPresent()) {
            return sentence(
                rest > index
                    ? "put " + put.get() + " for " + TokenLabels.described(acceptor, tokens, index)
                    : "insert " + put.get(),
                start);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** What to write for a terminal in place of some text, with any spaces that it needs. */
  private Optional<String> written(Candidate candidate, int start, int end) {
    if (lexer.readsCharacters()) {
      return Optional.of(candidate.name());
    }
    String kind = TokenLabels.isLiteral(candidate.name()) ? "" : candidate.name() + " ";
    for (String example : examples.of(candidate.terminal())) {
      for (String text : List.of(example, example + " ", " " + example, " " + example + " ")) {
        if (derives(start, end, text)) {
          return Optional.of(kind + Visible.quoted(text));
        }
      }
    }
    return Optional.empty();
  }

  private boolean derives(int start, int end, String replacement) {
    String text = tokens.text();
    return acceptor.accepts(text.substring(0, start) + replacement + text.substring(end), budget);
  }

  private boolean finishes(Cursor cursor, int from) {
    return cursor.advance(tokens, from, tokens.size()) == tokens.size() && cursor.canEnd();
  }

  private Optional<String> sentence(String edit, int offset) {
    Position position = Position.of(tokens.text(), offset);
    return Optional.of("one repair: " + edit + " at " + position + ", and the input derives");
  }

  /** One terminal of each class. Short names come first: punctuation is what people leave out. */
  private List<Candidate> candidates(IntSet expected) {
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
