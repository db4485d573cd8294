package dev.cyk.maven;

import dev.cyk.goal.Goal;
import dev.cyk.goal.cnf.CnfGoal;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Converts a grammar to strict Chomsky normal form, shows it after each step, and writes the result
 * as a grammar file.
 */
@Mojo(name = "cnf", requiresProject = false, threadSafe = true)
public final class CnfMojo extends WritingMojo {
  /** The most alternatives that a step's grammar may have and still be printed. */
  @Parameter(property = "cyk.maxShown", defaultValue = "200")
  private int maxShown;

  @Override
  Goal goal(ModulePlan plan) {
    return new CnfGoal(maxShown, output());
  }
}
