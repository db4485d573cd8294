package dev.cyk.maven;

import dev.cyk.goal.Goal;
import dev.cyk.goal.lint.LintGoal;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Reports the defects of a grammar: undefined, unreachable and unproductive rules, duplicate
 * alternatives, cycles, repetitions of something nullable, weights that do not add up, and ANTLR's
 * traps. It also tells whether the language is empty or finite, its shortest sentence, and whether
 * the grammar is in Chomsky normal form.
 */
@Mojo(name = "lint", requiresProject = false, threadSafe = true)
public final class LintMojo extends ToolMojo {
  /** Whether a warning fails the build. */
  @Parameter(property = "cyk.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  @Override
  Goal goal(ModulePlan plan) {
    return new LintGoal(failOnWarning);
  }
}
