package dev.cyk.goal.diff;

import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteChoice;
import dev.cyk.goal.SuiteOutput;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares each grammar with an earlier version.
 *
 * @param baseline a file or a revision, as the user wrote it
 * @param baselineStart its start rule, or null for the counterpart of today's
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
  public static final long DEFAULT_STEPS = Differ.DEFAULT_STEPS;

  private static final String ENDING = "-diff.cases";

  @Override
  public Outcome run(List<SuiteSpec> suites, GoalContext context) {
    Set<Finding> gates = Finding.listedIn(failOn);
    if (searchSteps < 100_000 || searchSteps > 1_000_000_000) {
      throw new DiagnosticException(null, "searchSteps must be from 100000 to 1000000000");
    }
    boolean isFile = Baseline.fileNamed(context.reader().baseDirectory(), givenBaseline()) != null;
    List<String> failures = new ArrayList<>();
    for (SuiteSpec suite :
        output.writable(
            isFile ? List.of(SuiteChoice.only(suites, "a baseline that is a file")) : suites)) {
      try {
        SuiteDiff diff = compare(suite, context);
        gates.forEach(kind -> gate(diff, kind, failures));
      } catch (DiagnosticException e) {
        e.diagnostics().forEach(context.console()::report);
        failures.add(e.diagnostics().get(0).toString());
      }
    }
    return Outcome.of(failures);
  }

  private SuiteDiff compare(SuiteSpec suite, GoalContext context) {
    ReadVersion today =
        ReadVersion.of(suite, context::load, spec -> SuiteGrammar.load(spec, new Diagnostics()));
    if (today.noClass() != null) {
      context.console().info(suite.name() + ": " + today.grammar().description());
    }
    SuiteDiff diff =
        SuiteDiff.of(
            today,
            Baseline.of(suite, givenBaseline(), baselineImports, context.console()::report),
            SuiteDiff.Hints.of(today.grammar(), output.fileOf(suite, ENDING)),
            new SuiteDiff.Options(seed, searchSteps, baselineStart));
    DiffText.log(diff, context.console());
    output.write(suite, ENDING, DiffText.file(diff), context.console());
    return diff;
  }

  private void gate(SuiteDiff diff, Finding kind, List<String> failures) {
    List<Comparison.Witness> witnesses = diff.found().witnesses(kind);
    if (!witnesses.isEmpty()) {
      String more = witnesses.size() > 1 ? " and " + (witnesses.size() - 1) + " more" : "";
      failures.add(
          diff.today().spec().name()
              + " "
              + kind.done(Visible.quoted(Visible.shortened(witnesses.get(0).text(), 60)) + more)
              + " (failOn is "
              + failOn
              + ")");
    }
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
