package dev.cyk.goal.verify;

import dev.cyk.change.SuiteDiff;
import dev.cyk.finding.FindingKind;
import dev.cyk.fixture.CaseFilter;
import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteChoice;
import dev.cyk.output.Console;
import dev.cyk.report.GoalReport;
import dev.cyk.report.SuiteResult;
import dev.cyk.report.Totals;
import dev.cyk.report.VerifyLog;
import dev.cyk.suite.ProjectLayout;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Setting;
import dev.cyk.text.Visible;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Checks every case, and reports.
 *
 * @param test the patterns of the cases to run; empty for all
 * @param ignoreFailures whether the build goes on in spite of mismatches
 * @param updateTrees whether to write the trees that are empty or do not hold, first
 */
public record VerifyGoal(
    String test,
    boolean failIfNoSpecifiedTests,
    boolean failOnWarning,
    boolean ignoreFailures,
    boolean updateTrees,
    Changes changes,
    OtherSuites others)
    implements Goal {

  /**
   * The suites of the module's other executions, which account for files of cases or do not.
   *
   * @param verified those whose cases are run
   * @param switchedOff those whose cases a property keeps from running in this build
   * @param idle those whose cases no build runs
   * @param configured whether this run's own suites are named in the pom
   */
  public record OtherSuites(
      List<SuiteSpec> verified,
      List<SuiteSpec> switchedOff,
      List<SuiteSpec> idle,
      boolean configured) {}

  /**
   * How the change gate runs.
   *
   * @param approve whether to add a case for each change that has none
   * @param environment where a CI names the base
   */
  public record Changes(boolean approve, long searchSteps, Map<String, String> environment) {
    public static final long DEFAULT_STEPS = SuiteDiff.DEFAULT_STEPS;
  }

  /** Loads what a run will need, if there is a core to spare. It is for another thread. */
  public static void warmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      WarmUp.run();
    }
  }

  @Override
  public Outcome run(List<SuiteSpec> suites, GoalContext context) {
    Console console = context.console();
    Diagnostics diagnostics = new Diagnostics();
    StrayFixtures.check(new ProjectLayout(context.reader()), suites, others, diagnostics);
    if (suites.isEmpty() && !diagnostics.hasErrors()) {
      console.info("No grammar in this module.");
      return Outcome.PASSED;
    }
    if (updateTrees) {
      new TreeUpdate(context, diagnostics).run(suites, test);
    }
    CaseFilter filter = new CaseFilter(test);
    if (changes.approve()
        && (!filter.isEmpty()
            || suites.stream().noneMatch(suite -> suite.settings().has(Setting.CHANGES_SINCE)))) {
      diagnostics.warning(
          null,
          "cyk.approve adds nothing here, since "
              + (filter.isEmpty() ? "no suite sets changesSince" : "cyk.test runs cases only"));
    }
    List<SuiteResult> results =
        new SuiteRunner(
                filter,
                context.workers(),
                context.progress(),
                new SuiteGates(changes, context.workers()))
            .run(suites);
    new VerifyLog(console).print(results);
    if (!others.configured()) {
      showHowToAdopt(suites, results, context);
    }
    Totals totals = Totals.of(results);
    if (failIfNoSpecifiedTests && !filter.isEmpty() && totals.errors() == 0) {
      checkFilter(filter, totals, suites, diagnostics);
    }
    diagnostics.all().forEach(console::report);
    String failure = failure(results, totals, diagnostics);
    GoalReport report =
        new GoalReport(
            GoalReport.VERIFY,
            results,
            diagnostics.all(),
            leftOut(filter, suites),
            failure,
            FindingKind.OF_EDITS);
    String where = "; see above, and " + context.reader().name(context.reports().write(report));
    if (totals.failures() > 0 && ignoreFailures && failure == null) {
      console.warn(
          totals.problems()
              + where
              + ". The build goes on, since maven.test.failure.ignore is set.");
    }
    return new Outcome(
        failure == null || !failure.equals(totals.problems()) ? failure : failure + where);
  }

  /** The cases of a suite that no pattern names are not read, and so not counted. */
  private static String leftOut(CaseFilter filter, List<SuiteSpec> suites) {
    if (filter.isEmpty()) {
      return "";
    }
    long whole = suites.stream().filter(suite -> !filter.mayInclude(suite.name())).count();
    StringJoiner parts = new StringJoiner(" and ", "", " left out by cyk.test").setEmptyValue("");
    if (filter.leftOut() > 0) {
      parts.add(Visible.count(filter.leftOut(), "case"));
    }
    if (whole > 0) {
      parts.add(Visible.count(whole, "whole suite"));
    }
    return parts.toString();
  }

  /** Why the build fails, or null. */
  private @Nullable String failure(
      List<SuiteResult> results, Totals totals, Diagnostics diagnostics) {
    for (Diagnostic diagnostic : diagnostics.all()) {
      if (diagnostic.isError()) {
        return diagnostic.toString();
      }
    }
    if (totals.errors() > 0 || (totals.failures() > 0 && !ignoreFailures)) {
      return totals.problems();
    }
    long warnings = 0;
    for (SuiteResult suite : results) {
      warnings += suite.all(Diagnostic.Severity.WARNING).size();
    }
    return Outcome.ofWarnings(failOnWarning ? warnings : 0).failure();
  }

  /** By convention every grammar needs cases, but a project may want to begin with some. */
  private static void showHowToAdopt(
      List<SuiteSpec> suites, List<SuiteResult> results, GoalContext context) {
    if (results.stream().noneMatch(SuiteResult::isBroken)) {
      return;
    }
    List<SuiteSpec> tested = new ArrayList<>(suites);
    tested.removeIf(suite -> suite.cases().places().noneMatch(Files::exists));
    if (tested.isEmpty() || tested.size() == suites.size()) {
      return;
    }
    List<String> help = new ArrayList<>();
    help.add("to check only what has cases, put this in the plugin's <configuration>:");
    help.add("  <suites>");
    for (SuiteSpec suite : tested) {
      String file = context.reader().name(suite.grammar().file());
      help.add("    <suite><grammar>" + file.replace("&", "&amp;") + "</grammar></suite>");
    }
    help.add("  </suites>");
    String message =
        "every grammar is a suite unless the pom names some, and there are cases only for "
            + SuiteChoice.names(tested);
    context.console().report(new Diagnostic(Diagnostic.Severity.ERROR, message, null, help));
  }

  private void checkFilter(
      CaseFilter filter, Totals totals, List<SuiteSpec> suites, Diagnostics diagnostics) {
    List<String> unmatched = filter.unmatched();
    if (!unmatched.isEmpty() || totals.cases() == 0) {
      diagnostics.error(
          null,
          "cyk.test="
              + (unmatched.isEmpty() ? test : String.join(",", unmatched))
              + " matches no case",
          "the suites are " + SuiteChoice.names(suites),
          "in a build of several modules or executions, add -Dcyk.failIfNoSpecifiedTests=false");
    }
  }
}
