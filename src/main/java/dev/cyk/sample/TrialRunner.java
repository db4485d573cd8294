package dev.cyk.sample;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.chart.Verdict;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs trial texts. One that goes over a limit, or that breaks the lexer, gets no answer. */
public record TrialRunner(Acceptor acceptor, Limits limits, StepCounter effort) {
  private static final long MOST_STEPS = 20_000_000;

  /** What any call costs, however short its text. */
  private static final int OVERHEAD = 20;

  /** A text's tokens, and whether they derive. */
  public record Ruling(Tokens tokens, Verdict verdict) {
    public boolean accepted() {
      return verdict.accepted();
    }

    /** The UTF-16 offset of a rejection. */
    public int offset() {
      return tokens.start(verdict.viable());
    }

    /** The N of {@code reject at N}, or 0 for an accepted text. */
    public int rejectAt() {
      return accepted() ? 0 : tokens.text().codePointCount(0, offset()) + 1;
    }
  }

  public Lexer lexer() {
    return acceptor.language().lexer();
  }

  public boolean readsCharacters() {
    return lexer().readsCharacters();
  }

  public @Nullable Tokens tokenize(String text) {
    effort.spend(text.length());
    return attempt(budget -> acceptor.tokenize(text, budget));
  }

  public @Nullable Ruling rule(String text) {
    Tokens tokens = tokenize(text);
    if (tokens == null) {
      return null;
    }
    effort.spend(4L * tokens.size());
    return attempt(budget -> new Ruling(tokens, acceptor.recognise(tokens, budget)));
  }

  public @Nullable Forest forest(Tokens tokens) {
    return attempt(budget -> acceptor.forest(tokens, budget));
  }

  /** The result of some work, or null if it goes over its budget. */
  public <T> @Nullable T attempt(Function<Budget, @Nullable T> work) {
    return attempt(MOST_STEPS, work);
  }

  /** The same, with a budget of so many steps. */
  public <T> @Nullable T attempt(long steps, Function<Budget, @Nullable T> work) {
    Budget budget = limits.budget(steps);
    try {
      return work.apply(budget);
    } catch (DiagnosticException noAnswer) {
      return null;
    } finally {
      effort.spend(OVERHEAD + budget.spent());
    }
  }
}
