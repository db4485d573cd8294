package dev.cyk.maven;

import dev.cyk.report.Console;
import dev.cyk.report.LintLog;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteLint;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Reports the defects of a grammar: undefined, unreachable and unproductive rules, duplicate
 * alternatives, cycles and repetitions of something nullable. It also tells whether the language is
 * empty or finite, its shortest sentence, and whether the grammar is in Chomsky normal form.
 */
@Mojo(name = "lint", requiresProject = false, threadSafe = true)
public final class LintMojo extends ToolMojo {
  /** Whether a warning fails the build. */
  @Parameter(property = "cyk.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  @Override
  boolean readsText() {
    return false;
  }

  @Override
  void run(List<SuiteSpec> suites, Console console) throws MojoFailureException {
    long warnings = 0;
    List<String> broken = new ArrayList<>();
    for (SuiteSpec suite : suites) {
      try {
        warnings += lint(suite, suites, console);
      } catch (DiagnosticException e) {
        e.diagnostics().forEach(console::report);
        broken.add(e.diagnostics().get(0).toString());
      }
    }
    if (!broken.isEmpty()) {
      throw failure(broken.get(0));
    }
    if (failOnWarning && warnings > 0) {
      throw failure(Visible.count(warnings, "warning") + ", and failOnWarning is set; see above");
    }
  }

  private static long lint(SuiteSpec suite, List<SuiteSpec> all, Console console) {
    Diagnostics ofReading = new Diagnostics();
    SuiteGrammar grammar = SuiteGrammar.read(suite, ofReading);
    console.info(suite.name() + ": " + grammar.description());
    SuiteLint lint = SuiteLint.of(grammar, ofReading.all(), all);
    LintLog.print(lint, console);
    return lint.warnings();
  }
}
