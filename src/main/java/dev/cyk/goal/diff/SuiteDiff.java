package dev.cyk.goal.diff;

import dev.cyk.chart.Acceptor;
import dev.cyk.fixture.Case;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.run.Guarded;
import dev.cyk.suite.ExistingCases;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a suite's language differs from its baseline's.
 *
 * @param sameFiles whether the two have the same text, so that no search was needed
 */
record SuiteDiff(
    SuiteGrammar today,
    String baseline,
    SuiteGrammar earlier,
    boolean sameFiles,
    Comparison found) {
  /** A longer case could not be cut down to a witness worth reading. */
  private static final int LONGEST_CASE = 10_000;

  /** The start rules share the steps, but each gets at least this part of them. */
  private static final int MOST_SHARES = 16;

  /**
   * How to search.
   *
   * @param baselineStart the baseline's start rule, or null for the counterpart of today's
   */
  record Options(long seed, long steps, @Nullable String baselineStart) {}

  /**
   * What a suite's cases tell the search.
   *
   * @param starts the rules whose languages matter, the suite's own first
   * @param cases tried along with the texts that the search makes up
   */
  record Hints(List<Rule> starts, List<Case> cases) {
    /** From all cases but those of the output. What is wrong with them is for verify to say. */
    public static Hints of(SuiteGrammar grammar, Path output) {
      List<Case> cases =
          Guarded.attempt(() -> ExistingCases.find(grammar.spec(), output, new Diagnostics()))
              .orElse(List.of());
      return new Hints(ExistingCases.starts(grammar, cases), cases);
    }
  }

  /** Compares the two, or throws a {@link DiagnosticException}. */
  public static SuiteDiff of(ReadVersion now, Baseline baseline, Hints hints, Options options) {
    SuiteGrammar today = now.grammar();
    ReadVersion then = baseline.load(today, options.baselineStart());
    SuiteGrammar earlier = then.grammar();
    boolean asGiven = options.baselineStart() != null || today.spec().start() == null;
    Rule start = asGiven ? earlier.start() : counterpart(today.start(), today, earlier);
    if (start == null) {
      throw new DiagnosticException(
          null,
          "the baseline "
              + baseline.name()
              + " has no rule "
              + today.start().name()
              + " to start from",
          "name its start rule with -Dcyk.baselineStart=RULE");
    }
    Diagnostics diagnostics = new Diagnostics();
    earlier.checkDefined(List.of(start), diagnostics);
    try {
      diagnostics.throwIfErrors();
    } catch (DiagnosticException undefined) {
      throw baseline.inBaseline(undefined);
    }
    if (texts(earlier).equals(texts(today))
        && start.name().equals(today.start().name())
        && earlier.language().notation().equals(today.language().notation())) {
      return new SuiteDiff(today, baseline.name(), earlier, true, Comparison.NONE);
    }
    Optional.ofNullable(BorrowingLexer.assumption(now, then)).ifPresent(baseline.report());
    UnaryOperator<Acceptor> forBaseline = BorrowingLexer.forVersion(then, now);
    UnaryOperator<Acceptor> forToday = BorrowingLexer.forVersion(now, then);
    long steps = options.steps() / Math.min(hints.starts().size(), MOST_SHARES);
    BiFunction<Rule, Rule, Comparison> search =
        (before, after) ->
            new Differ(
                    forBaseline.apply(earlier.acceptor(before)),
                    forToday.apply(today.acceptor(after)),
                    today.spec().limits(),
                    options.seed(),
                    steps)
                .compare(
                    () ->
                        hints.cases().stream()
                            .map(subject -> text(subject, today.spec()))
                            .filter(text -> text.length() <= LONGEST_CASE)
                            .iterator());
    Comparison found = search.apply(start, today.start());
    for (Rule further : hints.starts().subList(1, hints.starts().size())) {
      Rule before = counterpart(further, today, earlier);
      found = before == null ? found : found.and(search.apply(before, further));
    }
    return new SuiteDiff(today, baseline.name(), earlier, false, found);
  }

  private static String text(Case subject, SuiteSpec spec) {
    String given = subject.text();
    return given != null
        ? given
        : Guarded.attempt(
                () ->
                    spec.reader()
                        .fixture(Objects.requireNonNull(subject.place().path()), new Diagnostics())
                        .text())
            .orElse("");
  }

  private static @Nullable Rule counterpart(Rule rule, SuiteGrammar today, SuiteGrammar earlier) {
    Grammar written = earlier.language().written();
    Rule same = written.lookUp(rule.name());
    return same != null
        ? same
        : written.rule(new Renames(earlier.language(), today.language()).inBaseline(rule.name()));
  }

  private static List<String> texts(SuiteGrammar grammar) {
    return grammar.language().sources().stream().map(Source::text).toList();
  }
}
