package dev.cyk.maven;

import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.goal.verify.VerifyGoal;
import dev.cyk.suite.SuiteSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks every case against its grammar with CYK, and fails the build if one does not hold. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends GrammarMojo {
  /** Skips the goal, as it does Surefire. */
  @Parameter(property = "skipTests", defaultValue = "false")
  private boolean skipTests;

  /** Skips the goal, as it does the compiling and running of tests. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean mavenTestSkip;

  /** Lets the build pass in spite of failed cases. A broken grammar or fixture still fails it. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  private boolean testFailureIgnore;

  /**
   * Runs only some cases: {@code suite} or {@code suite#case} patterns between commas, with {@code
   * *} and {@code ?}, {@code +} between cases, and {@code !} to exclude. A case goes by its name in
   * the report, such as {@code expr.cases:4}, or by the name of its file.
   */
  @Parameter(property = "cyk.test")
  private @Nullable String test;

  /** Whether a pattern of {@code test} that matches nothing in this module fails the build. */
  @Parameter(property = "cyk.failIfNoSpecifiedTests", defaultValue = "true")
  private boolean failIfNoSpecifiedTests;

  /** Whether a warning about a grammar or a case fails the build. */
  @Parameter(property = "cyk.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /**
   * Fills empty {@code tree} lines and {@code .tree} files, and rewrites those that do not hold,
   * before the cases are checked. It changes nothing else in a file.
   */
  @Parameter(property = "cyk.updateTrees", defaultValue = "false")
  private boolean updateTrees;

  /**
   * Adds a case for each change that {@code changesSince} finds and no case shows. It is for the
   * command line only.
   */
  @Parameter(property = "cyk.approve", defaultValue = "false")
  private boolean approve;

  /** The work for the search for changes in one suite, in steps. */
  @Parameter(property = "cyk.searchSteps", defaultValue = "" + VerifyGoal.Changes.DEFAULT_STEPS)
  private long searchSteps;

  @Override
  boolean isSkipped() {
    return super.isSkipped() || skipTests || mavenTestSkip;
  }

  @Override
  void whileWaiting() {
    VerifyGoal.warmUp();
  }

  @Override
  boolean runsWithoutSuites() {
    return true;
  }

  @Override
  List<SuiteSpec> suites(ModulePlan plan, GoalContext context) {
    // First, so that a broken configuration leaves no old report to pass for this build's.
    context.reports().folder().removeOldReports(baseDirectory());
    return plan.suites();
  }

  @Override
  Goal goal(ModulePlan plan) {
    plan.refuseStandingApproval(approve);
    return new VerifyGoal(
        Objects.requireNonNullElse(test, ""),
        failIfNoSpecifiedTests,
        failOnWarning,
        testFailureIgnore,
        updateTrees,
        new VerifyGoal.Changes(approve, searchSteps, environment()),
        plan.otherSuites());
  }

  /** As Maven has it, since a daemon's own is that of an earlier build. */
  private Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>();
    session
        .getSystemProperties()
        .forEach(
            (name, value) -> {
              if (name.toString().startsWith("env.")) {
                environment.put(name.toString().substring("env.".length()), value.toString());
              }
            });
    return environment;
  }
}
