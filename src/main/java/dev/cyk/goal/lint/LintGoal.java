package dev.cyk.goal.lint;

import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.output.Console;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** Reports the defects of each grammar, and facts about its language. */
public record LintGoal(boolean failOnWarning) implements Goal {
  @Override
  public Outcome run(List<SuiteSpec> suites, GoalContext context) {
    long warnings = 0;
    List<String> broken = new ArrayList<>();
    for (SuiteSpec suite : suites) {
      try {
        warnings += lint(suite.forRulesAlone(), suites, context.console());
      } catch (DiagnosticException e) {
        e.diagnostics().forEach(context.console()::report);
        broken.add(e.diagnostics().get(0).toString());
      }
    }
    return broken.isEmpty()
        ? Outcome.ofWarnings(failOnWarning ? warnings : 0)
        : new Outcome(broken.get(0));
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
