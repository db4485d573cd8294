package dev.cyk.goal.diff;

import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteChoice;
import dev.cyk.goal.SuiteOutput;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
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
  private static final List<String> GATES = List.of("none", "narrowing", "widening", "any");

  @Override
  public Outcome run(List<SuiteSpec> suites, GoalContext context) {
    if (!GATES.contains(failOn)) {
      throw new DiagnosticException(
          null, "failOn must be " + Visible.list(GATES, "or") + ", not " + Visible.quoted(failOn));
    } else if (searchSteps < 100_000 || searchSteps > 1_000_000_000) {
      throw new DiagnosticException(null, "searchSteps must be from 100000 to 1000000000");
    }
    boolean isFile = Baseline.fileNamed(context.reader().baseDirectory(), givenBaseline()) != null;
    List<String> failures = new ArrayList<>();
    for (SuiteSpec suite :
        output.writable(
            isFile ? List.of(SuiteChoice.only(suites, "a baseline that is a file")) : suites)) {
      try {
        SuiteDiff diff = compare(suite, context);
        gate(diff, "narrowing", diff.found().witnesses(false), "no longer accepts", failures);
        gate(diff, "widening", diff.found().witnesses(true), "newly accepts", failures);
      } catch (DiagnosticException e) {
        e.diagnostics().forEach(context.console()::report);
        failures.add(e.diagnostics().get(0).toString());
      }
    }
    return Outcome.of(failures);
  }

  private SuiteDiff compare(SuiteSpec suite, GoalContext context) {
    SuiteGrammar today = context.load(suite);
    SuiteDiff diff =
        SuiteDiff.of(
            today,
            Baseline.of(suite, givenBaseline(), baselineImports, context.console()::report),
            SuiteDiff.Hints.of(today, output.fileOf(suite, ENDING)),
            new SuiteDiff.Options(seed, searchSteps, baselineStart));
    DiffText.log(diff, context.console());
    output.write(suite, ENDING, DiffText.file(diff), context.console());
    return diff;
  }

  private void gate(
      SuiteDiff diff,
      String gate,
      List<Comparison.Witness> witnesses,
      String verb,
      List<String> failures) {
    if (!witnesses.isEmpty() && (failOn.equals(gate) || failOn.equals("any"))) {
      String more = witnesses.size() > 1 ? " and " + (witnesses.size() - 1) + " more" : "";
      failures.add(
          diff.today().spec().name()
              + " "
              + verb
              + " "
              + Visible.quoted(Visible.shortened(witnesses.get(0).text(), 60))
              + more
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
