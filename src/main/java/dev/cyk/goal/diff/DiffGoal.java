package dev.cyk.goal.diff;

import dev.cyk.baseline.Baseline;
import dev.cyk.baseline.ReadVersion;
import dev.cyk.baseline.VersionPair;
import dev.cyk.change.SuiteDiff;
import dev.cyk.finding.FailOn;
import dev.cyk.finding.FindingKind;
import dev.cyk.finding.Findings;
import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteChoice;
import dev.cyk.goal.SuiteComparisons;
import dev.cyk.goal.SuiteOutput;
import dev.cyk.output.Console;
import dev.cyk.report.FindingCases;
import dev.cyk.report.FindingLog;
import dev.cyk.search.KnownCases;
import dev.cyk.search.SearchOptions;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares each grammar with an earlier version.
 *
 * @param baseline a file or a revision, as the user wrote it
 * @param baselineStart its start rule, or null for the counterpart of the current one
 * @param baselineImports its imports between commas, or null for the counterparts of today's
 * @param failOn the kinds of finding that fail the build
 */
public record DiffGoal(
    @Nullable String baseline,
    @Nullable String baselineStart,
    @Nullable String baselineImports,
    String failOn,
    long seed,
    long searchSteps,
    SuiteOutput output)
    implements Goal {
  public static final long DEFAULT_STEPS = SuiteDiff.DEFAULT_STEPS;

  private static final String ENDING = "-diff.cases";

  @Override
  public Outcome run(List<SuiteSpec> suites, GoalContext context) {
    FailOn gate = FailOn.of(failOn, FindingKind.OF_EDITS);
    SearchOptions options = SearchOptions.checked(seed, searchSteps);
    boolean isFile = Baseline.fileNamed(context.reader().baseDirectory(), givenBaseline()) != null;
    return SuiteComparisons.run(
        "diff",
        output.writable(
            isFile ? List.of(SuiteChoice.only(suites, "a baseline that is a file")) : suites),
        gate,
        context,
        suite -> compare(suite, options, context));
  }

  private Findings compare(SuiteSpec suite, SearchOptions options, GoalContext context) {
    Console console = context.console();
    VersionPair versions =
        VersionPair.read(
            suite,
            () -> readCurrent(suite, context),
            Baseline.of(suite, givenBaseline(), baselineImports, console::report),
            baselineStart,
            context.workers());
    KnownCases cases = KnownCases.besides(output.fileOf(suite, ENDING), versions.today());
    Findings findings = new SuiteDiff(versions, options).findings(cases);
    List<String> files =
        versions.earlier().language().sources().stream().map(Source::name).toList();
    console.info(
        "  baseline "
            + versions.name()
            + (files.size() > 1 ? ", read from " + String.join(", ", files) : ""));
    FindingLog.print(findings, console);
    String file =
        FindingCases.file(
            findings,
            "Written by cyk:diff: "
                + versions.today().language().sources().get(0).name()
                + " against "
                + versions.name()
                + ".",
            "Each case holds for the current grammar, and did not for the baseline.");
    output.write(suite, ENDING, file, console);
    return findings;
  }

  private static ReadVersion readCurrent(SuiteSpec suite, GoalContext context) {
    ReadVersion current =
        ReadVersion.of(suite, context::load, spec -> SuiteGrammar.load(spec, new Diagnostics()));
    if (current.noClass() != null) {
      context.console().info(suite.name() + ": " + current.grammar().description());
    }
    return current;
  }

  private String givenBaseline() {
    if (baseline == null || baseline.isBlank()) {
      throw new DiagnosticException(
          null,
          "cyk:diff needs an earlier version to compare with",
          "add -Dcyk.baseline=HEAD for the last commit, or another git revision, or a grammar file");
    }
    return baseline;
  }
}
