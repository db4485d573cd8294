package dev.cyk.maven;

import dev.cyk.goal.Goal;
import dev.cyk.goal.generate.GenerateGoal;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Writes a {@code .cases} file: short accept cases for all that a suite's own cases leave
 * uncovered, and a reject that just misses each. With {@code
 * -Dcyk.output=src/test/grammar/NAME.cases} it takes a project from a bare grammar to a gate.
 */
@Mojo(name = "generate", requiresProject = false, threadSafe = true)
public final class GenerateMojo extends WritingMojo {

  /** The seed of the random choices. The same seed and files give the same output. */
  @Parameter(property = "cyk.seed", defaultValue = "0")
  private long seed;

  @Override
  Goal goal(ModulePlan plan) {
    return new GenerateGoal(seed, output(), project.getFile() != null, plan.runsVerify());
  }
}
