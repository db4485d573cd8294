package dev.cyk.goal.verify;

import dev.cyk.check.CaseResult;
import dev.cyk.output.Console;
import dev.cyk.output.DiagnosticText;
import dev.cyk.output.Screen;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What {@code verify} prints. However many cases fail, the log stays short. */
final class VerifyLog {
  private static final int MOST_IN_FULL = 10;
  private static final int MOST_IN_BRIEF = 100;
  private static final int MOST_WARNINGS_PER_SUITE = 10;
  private static final int MOST_GAPS = 5;
  private static final int MOST_SLOW = 5;
  private static final long SLOW_NANOS = 1_000_000_000;

  private final Console console;
  private final Screen screen;

  public VerifyLog(Console console) {
    this.console = console;
    screen = console.screen();
  }

  /** Prints each suite's line with its warnings, then all that went wrong, then the totals. */
  public void print(List<SuiteResult> suites) {
    List<CaseResult> cases = new ArrayList<>();
    for (SuiteResult suite : suites) {
      printSuite(suite);
      cases.addAll(suite.cases());
    }
    for (SuiteResult suite : suites) {
      if (suite.isBroken()) {
        console.error(List.of(""));
        console.error(
            "suite " + suite.name() + (suite.cases().isEmpty() ? " could not run:" : " fails:"));
        suite.diagnostics().stream().filter(Diagnostic::isError).forEach(console::report);
      }
    }
    printProblems(cases);
    printSlow(cases);
    console.info(Totals.of(suites).toString());
  }

  private void printSuite(SuiteResult suite) {
    String outcome =
        suite.cases().isEmpty()
            ? "broken"
            : Visible.count(suite.cases().size(), "case") + outcome(suite);
    console.info(
        suite.name()
            + ": "
            + (suite.description().isEmpty() ? "" : suite.description() + ", ")
            + outcome);
    if (suite.coverage() != null) {
      console.info(CoverageText.of(suite.coverage(), mostGaps(suite), screen));
    }
    suite
        .all(Diagnostic.Severity.NOTE)
        .forEach(note -> console.info(DiagnosticText.brief(note, screen)));
    List<Diagnostic> warnings = suite.all(Diagnostic.Severity.WARNING);
    for (Diagnostic warning :
        warnings.subList(0, Math.min(MOST_WARNINGS_PER_SUITE, warnings.size()))) {
      console.warn(DiagnosticText.brief(warning, screen));
    }
    if (warnings.size() > MOST_WARNINGS_PER_SUITE) {
      console.warn(
          "and "
              + Visible.count(warnings.size() - (long) MOST_WARNINGS_PER_SUITE, "more warning")
              + ", in the suite's report");
    }
  }

  /** Gaps are the point when coverage fails the suite, and a distraction when a case does. */
  private static int mostGaps(SuiteResult suite) {
    if (suite.isBroken()) {
      return MOST_IN_BRIEF;
    }
    return suite.count(CaseResult.Status.FAILED) + suite.errors() > 0 ? 0 : MOST_GAPS;
  }

  private static String outcome(SuiteResult suite) {
    StringJoiner counts = new StringJoiner(", ", ": ", "");
    for (CaseResult.Status status : CaseResult.Status.values()) {
      String word =
          switch (status) {
            case PASSED -> " passed";
            case FAILED -> " failed";
            case SKIPPED -> " pending";
            case ERROR -> " without a verdict";
          };
      if (suite.count(status) > 0) {
        counts.add(suite.count(status) + word);
      }
    }
    return counts.toString();
  }

  private void printProblems(List<CaseResult> cases) {
    List<CaseResult> problems = new ArrayList<>(cases);
    problems.removeIf(result -> !result.isProblem());
    int listed = Math.min(problems.size(), MOST_IN_FULL + MOST_IN_BRIEF);
    for (int rank = 0; rank < listed; rank++) {
      CaseResult result = problems.get(rank);
      if (rank <= MOST_IN_FULL) {
        console.error(List.of(""));
      }
      if (rank >= MOST_IN_FULL) {
        console.error(result.headline());

      } else {
        console.error(CaseText.of(result, screen));
      }
    }
    if (listed < problems.size()) {
      console.error("and " + (problems.size() - listed) + " more, in the reports");
    }
    if (listed > 0) {
      console.error(List.of(""));
    }
  }

  /** Unusual: over a second, and among few. */
  private void printSlow(List<CaseResult> cases) {
    List<CaseResult> slow = new ArrayList<>(cases);
    slow.removeIf(result -> result.nanos() < SLOW_NANOS);
    slow.sort((a, b) -> Long.compare(b.nanos(), a.nanos()));
    for (CaseResult result : slow.subList(0, Math.min(MOST_SLOW, slow.size()))) {
      console.info(
          "slow case: "
              + result.subject().place()
              + " took "
              + XmlReport.seconds(result.nanos())
              + " s");
    }
  }
}
