package dev.cyk.goal;

import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One goal with its parameters, ready to run. */
public interface Goal {
  /**
   * Does the work, and logs it. It throws a {@link DiagnosticException} for bad input that it has
   * not logged.
   */
  Outcome run(List<SuiteSpec> suites, GoalContext context);

  /** What becomes of the build: why it fails, in one line, or null if it goes on. */
  record Outcome(@Nullable String failure) {
    public static final Outcome PASSED = new Outcome(null);

    /** A failure for these reasons, if there are any. */
    public static Outcome of(List<String> failures) {
      return failures.isEmpty() ? PASSED : new Outcome(String.join("; ", failures));
    }

    /** The outcome under {@code failOnWarning}. */
    public static Outcome ofWarnings(long warnings) {
      return warnings == 0
          ? PASSED
          : new Outcome(
              Visible.count(warnings, "warning") + ", and failOnWarning is set; see above");
    }
  }
}
