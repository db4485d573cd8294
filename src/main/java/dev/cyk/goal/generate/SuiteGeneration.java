package dev.cyk.goal.generate;

import dev.cyk.chart.Acceptor;
import dev.cyk.check.CaseBatch;
import dev.cyk.check.CaseResult;
import dev.cyk.coverage.Coverage;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.Expectation;
import dev.cyk.fixture.LineEnds;
import dev.cyk.grammar.Rule;
import dev.cyk.run.Workers;
import dev.cyk.suite.ExistingCases;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * New cases for what a suite's own leave unguarded.
 *
 * @param before what the suite's own cases cover
 * @param existing the number of those
 * @param failing how many of them do not hold
 */
record SuiteGeneration(
    SuiteGrammar grammar, Generation found, Coverage before, int existing, long failing) {
  /**
   * Finds the cases, or throws a {@link DiagnosticException}.
   *
   * @param output the file that they will replace, so whose own cases do not count
   */
  public static SuiteGeneration of(SuiteGrammar grammar, Path output, long seed, Workers workers) {
    Acceptor acceptor = grammar.acceptor();
    SuiteSpec spec = grammar.spec();
    if (!acceptor.grammar().productive().contains(acceptor.start())) {
      throw new DiagnosticException(
          grammar.start().span(),
          "the language of " + grammar.start().name() + " is empty, so there is no case to write",
          "each of its alternatives needs a rule that never ends or is not defined; cyk:lint lists those");
    }
    Diagnostics diagnostics = new Diagnostics();
    List<Case> cases = ExistingCases.find(spec, output, diagnostics);
    Map<String, Rule> starts = grammar.startRules(cases, diagnostics);
    diagnostics.throwIfErrors();
    CaseBatch batch = new CaseBatch(grammar, starts, true);
    List<CaseResult> results = batch.run(cases, workers, () -> {});
    Generator generator = new Generator(spec.limits(), seed);
    Map<String, LineEnds> lineEnds = new HashMap<>();
    for (CaseResult result : results) {
      Case subject = result.subject();
      if (subject.expectation() == Expectation.ACCEPT
          && result.status() == CaseResult.Status.PASSED) {
        Acceptor from = grammar.acceptor(Objects.requireNonNull(starts.get(subject.startName())));
        LineEnds ends =
            lineEnds.computeIfAbsent(
                subject.startName(), name -> new LineEnds(from, spec.limits()));
        generator.credit(
            from, text(subject, ends, spec), !subject.nodes().isEmpty() || subject.tree() != null);
      }
    }
    for (Rule start : ExistingCases.starts(grammar, cases)) {
      Acceptor from = grammar.acceptor(start);
      generator.generate(from, new SuiteGate(from, spec.limits()));
    }
    Coverage before = Objects.requireNonNull(batch.coverage());
    return new SuiteGeneration(
        grammar,
        without(before, generator.result()),
        before,
        cases.size(),
        results.stream().filter(CaseResult::isProblem).count());
  }

  /** The number of branches that the old and the new cases cover together. */
  public int covered() {
    return before.items().size() - found.misses().size();
  }

  /** A case too large to be examined here may still cover a branch. */
  private static Generation without(Coverage covered, Generation found) {
    Set<Feature> branches =
        covered.items().stream()
            .filter(Coverage.Item::isCovered)
            .map(
                item ->
                    new Feature(Feature.Kind.of(item.kind()), item.rule().name(), item.span(), 0))
            .collect(Collectors.toSet());
    return new Generation(
        found.examples(),
        found.misses().stream().filter(miss -> !branches.contains(miss.target())).toList());
  }

  private static String text(Case subject, LineEnds lineEnds, SuiteSpec spec) {
    if (subject.text() != null) {
      return subject.text();
    }
    Path file = Objects.requireNonNull(subject.place().path());
    return spec.exact()
        ? spec.reader().exactFixture(file).text()
        : lineEnds.read(spec.reader().fixture(file, new Diagnostics()).text());
  }
}
