package dev.cyk.goal.verify;

import dev.cyk.check.CaseResult;
import java.util.List;

/** The counts over all suites of a run. A broken suite counts as one error. */
record Totals(int cases, int failures, int errors, int skipped) {
  public static Totals of(List<SuiteResult> suites) {
    int cases = 0;
    int failures = 0;
    int errors = 0;
    int skipped = 0;
    for (SuiteResult suite : suites) {
      cases += suite.cases().size();
      failures += suite.count(CaseResult.Status.FAILED);
      errors += suite.errors();
      skipped += suite.count(CaseResult.Status.SKIPPED);
    }
    return new Totals(cases, failures, errors, skipped);
  }

  @Override
  public String toString() {
    return "Cases run: "
        + cases
        + ", Failures: "
        + failures
        + ", Errors: "
        + errors
        + ", Skipped: "
        + skipped;
  }
}
