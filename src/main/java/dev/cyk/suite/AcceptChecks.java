package dev.cyk.suite;

import dev.cyk.analysis.Ambiguity;
import dev.cyk.analysis.CoverageCounter;
import dev.cyk.analysis.OperatorFlattening;
import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.Modifier;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is done with an accept case once it derives: coverage and ambiguity. Thread-safe. */
final class AcceptChecks {
  /**
   * Coverage that nobody gates must not slow a build, so it leaves out what is larger than this.
   */
  private static final int MOST_TOKENS_UNASKED = 100_000;

  private static final long MOST_STEPS_UNASKED = 2_000_000;

  private final SuiteSpec spec;
  private final Acceptor acceptor;
  private final @Nullable CoverageCounter coverage;
  private final @Nullable Acceptor forAmbiguity;

  AcceptChecks(SuiteSpec spec, Acceptor acceptor, @Nullable CoverageCounter coverage) {
    this.spec = spec;
    this.acceptor = acceptor;
    this.coverage = coverage;
    forAmbiguity = spec.gates().failOnAmbiguity() ? OperatorFlattening.of(acceptor) : null;
  }

  /** Counts the branches that the input takes, if coverage is measured. */
  void cover(Tokens tokens) {
    CoverageCounter counter = coverage;
    if (counter == null) {
      return;
    }
    boolean asked = spec.gates().minimumCoverage() != null;
    Budget budget = asked ? spec.limits().budget() : spec.limits().budget(MOST_STEPS_UNASKED);
    Optional<Forest> forest =
        asked || tokens.size() <= MOST_TOKENS_UNASKED
            ? Guarded.attempt(() -> acceptor.forest(tokens, budget))
            : Optional.empty();
    forest.ifPresentOrElse(counter::add, counter::leaveOut);
  }

  /** The ambiguity of a case that may have none. Over a limit it throws, since it cannot tell. */
  Optional<Ambiguity> ambiguity(Case subject, Tokens tokens, int treeNodes) {
    return forAmbiguity == null || subject.is(Modifier.AMBIGUOUS)
        ? Optional.empty()
        : Ambiguity.find(forAmbiguity.forest(tokens, spec.limits().budget()), treeNodes);
  }
}
