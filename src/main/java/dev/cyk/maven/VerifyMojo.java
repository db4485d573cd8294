package dev.cyk.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.fixture.CaseFilter;
import dev.cyk.report.Console;
import dev.cyk.report.GitHubAnnotations;
import dev.cyk.report.ReportFolder;
import dev.cyk.report.Screen;
import dev.cyk.report.Totals;
import dev.cyk.report.VerifyLog;
import dev.cyk.suite.Progress;
import dev.cyk.suite.ProjectLayout;
import dev.cyk.suite.StrayFixtures;
import dev.cyk.suite.SuiteResult;
import dev.cyk.suite.SuiteRunner;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.FileNames;
import dev.cyk.text.Visible;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks every case against its grammar with CYK, and fails the build on any mismatch. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends GrammarMojo {
  /** Skips the goal, as it does Surefire. */
  @Parameter(property = "skipTests", defaultValue = "false")
  private boolean skipTests;

  /** Skips the goal, as it does the compiling and running of tests. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean mavenTestSkip;

  /** Lets the build pass in spite of mismatches. A broken grammar or fixture still fails it. */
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

  /** Suite setting: false leaves coverage unmeasured, unless it has a minimum. */
  @Parameter(property = "cyk.coverage", defaultValue = "true")
  private @Nullable String coverage;

  /**
   * Suite setting: the least share of the reachable alternatives and optional parts that accept
   * cases must take, as a percentage (90) or a ratio (0.9).
   */
  @Parameter(property = "cyk.minimumCoverage")
  private @Nullable String minimumCoverage;

  /**
   * Suite setting: true fails an accept case with several derivations, unless it is marked
   * ambiguous.
   */
  @Parameter(property = "cyk.failOnAmbiguity")
  private @Nullable String failOnAmbiguity;

  private final Progress progress = new Progress();

  @Override
  Map<String, @Nullable String> defaults() {
    Map<String, @Nullable String> all = super.defaults();
    all.put("coverage", coverage);
    all.put("minimumCoverage", minimumCoverage);
    all.put("failOnAmbiguity", failOnAmbiguity);
    return all;
  }

  @Override
  boolean isSkipped() {
    return super.isSkipped() || skipTests || mavenTestSkip;
  }

  @Override
  String progress() {
    return progress.toString();
  }

  @Override
  void run(Console console) throws MojoFailureException {
    ReportFolder reports = reportFolder();
    reports.removeOldReports();
    ModuleSuites module = moduleSuites();
    List<Element> elements = suiteElements();
    List<SuiteSpec> suites =
        isOnCommandLine() ? module.findInAnyExecution(elements) : module.find(elements);
    Diagnostics diagnostics = new Diagnostics();
    List<SuiteSpec> claiming = new ArrayList<>(suites);
    if (module.executions().size() > 1) {
      claiming.addAll(module.ofAllExecutions());
    }
    boolean byConvention = isOnCommandLine() ? module.usesConvention(elements) : elements.isEmpty();
    StrayFixtures.check(new ProjectLayout(reader()), claiming, !byConvention, diagnostics);
    if (suites.isEmpty() && !diagnostics.hasErrors()) {
      console.info("No grammar in this module.");
      return;
    }
    CaseFilter filter = new CaseFilter(Objects.requireNonNullElse(test, ""));
    List<SuiteResult> results = new SuiteRunner(filter, workers(), progress).run(suites);
    reports.add(results);
    new VerifyLog(console).print(results);
    annotate(results, console.screen());
    Totals totals = Totals.of(results);
    if (failIfNoSpecifiedTests && !filter.isEmpty() && totals.errors() == 0) {
      checkFilter(filter, totals, suites, diagnostics);
    }
    diagnostics.all().stream().filter(diagnostic -> !diagnostic.isError()).forEach(console::report);
    diagnostics.throwIfErrors();
    conclude(totals, reports, console);
    long warnings =
        results.stream().mapToLong(suite -> suite.all(Diagnostic.Severity.WARNING).size()).sum();
    if (failOnWarning && warnings > 0) {
      throw failure(Visible.count(warnings, "warning") + ", and failOnWarning is set; see above");
    }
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
          "the suites are "
              + Visible.shortened(
                  String.join(", ", suites.stream().map(SuiteSpec::name).toList()), 300),
          "in a build of several modules or executions, add -Dcyk.failIfNoSpecifiedTests=false");
    }
  }

  private void conclude(Totals totals, ReportFolder reports, Console console)
      throws MojoFailureException {
    List<String> problems = new ArrayList<>();
    if (totals.errors() > 0) {
      problems.add(Visible.count(totals.errors(), "error"));
    }
    if (totals.failures() > 0) {
      problems.add(totals.failures() + " of " + Visible.count(totals.cases(), "case") + " failed");
    }
    String summary =
        String.join(", ", problems) + "; see above, and " + reader().name(reports.page());
    if (totals.errors() > 0 || (totals.failures() > 0 && !testFailureIgnore)) {
      throw failure(summary);
    }
    if (totals.failures() > 0) {
      console.warn(summary + ". The build goes on, since maven.test.failure.ignore is set.");
    }
  }

  /**
   * A workflow command must start its line. The log adds a prefix, as does Maven 4's System.out.
   */
  private void annotate(List<SuiteResult> results, Screen screen) {
    Properties system = session.getSystemProperties();
    if (system != null && "true".equals(system.getProperty("env.GITHUB_ACTIONS"))) {
      Path workspace =
          FileNames.resolve(baseDirectory(), system.getProperty("env.GITHUB_WORKSPACE", "."));
      System.out.flush();
      // Not closed, since that would close the process's output.
      PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
      GitHubAnnotations.of(results, workspace, screen).forEach(line -> out.print(line + "\n"));
    }
  }
}
