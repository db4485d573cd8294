package dev.cyk.maven;

import dev.cyk.analysis.diff.Comparison;
import dev.cyk.analysis.diff.Differ;
import dev.cyk.report.Console;
import dev.cyk.report.DiffText;
import dev.cyk.suite.Baseline;
import dev.cyk.suite.SuiteDiff;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a change did to the language: short texts that are newly accepted or no longer
 * accepted, each with the rule responsible. It also writes them as cases that hold today.
 */
@Mojo(name = "diff", requiresProject = false, threadSafe = true)
public final class DiffMojo extends WritingMojo {
  private static final String ENDING = "-diff.cases";
  private static final List<String> GATES = List.of("none", "narrowing", "widening", "any");

  /**
   * The earlier version: a grammar file, a git revision such as {@code origin/main}, or {@code
   * REVISION:PATH} for a grammar that has moved.
   */
  @Parameter(property = "cyk.baseline")
  private @Nullable String baseline;

  /** The baseline's start rule. By default the counterpart of today's. */
  @Parameter(property = "cyk.baselineStart")
  private @Nullable String baselineStart;

  /**
   * What fails the build: {@code narrowing} (a text is no longer accepted), {@code widening} (one
   * is newly accepted), {@code any} or {@code none}.
   */
  @Parameter(property = "cyk.failOn", defaultValue = "none")
  private String failOn;

  /** The seed of the random choices. The same seed and files give the same output. */
  @Parameter(property = "cyk.seed", defaultValue = "0")
  private long seed;

  /** The work for the search in one suite, in steps. The default takes a few seconds at most. */
  @Parameter(property = "cyk.searchSteps", defaultValue = "" + Differ.DEFAULT_STEPS)
  private long searchSteps;

  /** Why the build fails. All suites run before it does. */
  private final List<String> failures = new ArrayList<>();

  @Override
  void run(List<SuiteSpec> suites, Console console) throws MojoFailureException {
    if (!GATES.contains(failOn)) {
      throw new DiagnosticException(
          null, "failOn must be " + Visible.list(GATES, "or") + ", not " + Visible.quoted(failOn));
    } else if (searchSteps < 100_000 || searchSteps > 1_000_000_000) {
      throw new DiagnosticException(null, "searchSteps must be from 100000 to 1000000000");
    }
    boolean isFile = Baseline.fileNamed(baseDirectory(), baseline()) != null;
    failures.clear();
    super.run(isFile ? List.of(only(suites, "a baseline that is a file")) : suites, console);
    if (!failures.isEmpty()) {
      throw failure(String.join("; ", failures));
    }
  }

  @Override
  void run(SuiteSpec suite, Console console) {
    try {
      SuiteGrammar today = load(suite, console);
      SuiteDiff diff =
          SuiteDiff.of(
              today,
              Baseline.of(suite, baseline()),
              SuiteDiff.Hints.of(today, outputFile(suite, ENDING)),
              new SuiteDiff.Options(seed, searchSteps, baselineStart));
      DiffText.log(diff, console);
      write(suite, ENDING, DiffText.file(diff), console);
      gate(diff, "narrowing", diff.found().witnesses(false), "no longer accepts");
      gate(diff, "widening", diff.found().witnesses(true), "newly accepts");
    } catch (DiagnosticException e) {
      e.diagnostics().forEach(console::report);
      failures.add(e.diagnostics().get(0).toString());
    }
  }

  private void gate(SuiteDiff diff, String gate, List<Comparison.Witness> witnesses, String verb) {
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

  private String baseline() {
    if (baseline == null || baseline.isBlank()) {
      throw new DiagnosticException(
          null,
          "cyk:diff needs an earlier version to compare with",
          "add -Dcyk.baseline=HEAD for the last commit, or another git revision, or a grammar file");
    }
    return baseline;
  }
}
