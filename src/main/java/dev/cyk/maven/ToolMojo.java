package dev.cyk.maven;

import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteChoice;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.FileNames;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on a project's suites, or on one grammar file in a folder with no pom. */
public abstract class ToolMojo extends GrammarMojo {
  /** A grammar file to use instead of the project's suites. It needs no pom. */
  @Parameter(property = "cyk.grammar")
  private @Nullable String grammar;

  /** The name of the one suite to use. By default all. */
  @Parameter(property = "cyk.suite")
  private @Nullable String suite;

  @Override
  final List<SuiteSpec> suites(ModulePlan plan, GoalContext context) {
    if (grammar != null) {
      boolean typed = grammar.equals(session.getUserProperties().getProperty("cyk.grammar"));
      return plan.suiteOf(FileNames.resolve(baseDirectory(), grammar), suite, typed);
    }
    List<SuiteSpec> all = plan.suites();
    if (all.isEmpty()) {
      context.console().info("No grammar in this module.");
    }
    return all.isEmpty() || suite == null ? all : SuiteChoice.named(all, suite);
  }
}
