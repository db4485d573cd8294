package dev.cyk.goal.generate;

import dev.cyk.chart.Acceptor;
import dev.cyk.check.CaseBatch;
import dev.cyk.check.CaseResult;
import dev.cyk.check.ProjectParser;
import dev.cyk.coverage.Coverage;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseTexts;
import dev.cyk.fixture.Expectation;
import dev.cyk.grammar.Rule;
import dev.cyk.run.Workers;
import dev.cyk.suite.ExistingCases;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import java.nio.file.Path;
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
    try (ProjectParser parser = ProjectParser.of(grammar)) {
      CaseBatch batch = new CaseBatch(grammar, starts, true, parser);
      List<CaseResult> results = batch.run(cases, workers, () -> {});
      Generator generator = new Generator(spec.limits(), seed);
      starts.forEach(
          (name, start) -> credit(name, grammar.acceptor(start), results, spec, generator));
      for (Rule start : ExistingCases.starts(grammar, cases)) {
        ProjectParser asked = parser != null && parser.reads(start) ? parser : null;
        generator.generate(grammar.acceptor(start), judge -> new SuiteGate(judge, asked));
      }
      Coverage before = Objects.requireNonNull(batch.coverage());
      return new SuiteGeneration(
          grammar,
          without(before, generator.result()),
          before,
          cases.size(),
          results.stream().filter(CaseResult::isProblem).count());
    }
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

  /** Only an accept case that passes guards anything. */
  private static void credit(
      String start,
      Acceptor acceptor,
      List<CaseResult> results,
      SuiteSpec spec,
      Generator generator) {
    CaseTexts texts = new CaseTexts(acceptor, spec.reader(), spec.exact());
    for (CaseResult result : results) {
      Case subject = result.subject();
      if (subject.startName().equals(start)
          && subject.expectation() == Expectation.ACCEPT
          && result.status() == CaseResult.Status.PASSED) {
        generator.credit(
            acceptor,
            texts.of(subject, new Diagnostics()).text(),
            !subject.nodes().isEmpty() || subject.tree() != null);
      }
    }
  }
}
