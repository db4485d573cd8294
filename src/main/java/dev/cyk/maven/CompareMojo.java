package dev.cyk.maven;

import dev.cyk.goal.Goal;
import dev.cyk.goal.compare.CompareGoal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Searches for texts on which the grammar and the project's {@code parser} disagree, and shows a
 * short one for each cause. It also writes them as cases that hold for the grammar.
 */
@Mojo(
    name = "compare",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class CompareMojo extends WritingMojo {
  /**
   * What fails the build: {@code lenient} (the parser accepts what the grammar does not derive),
   * {@code strict} (the reverse), {@code crash}, several of those between commas, {@code any} or
   * {@code none}.
   */
  @Parameter(property = "cyk.failOn", defaultValue = "none")
  private String failOn;

  /** The seed of the random choices. The same seed and files give the same output. */
  @Parameter(property = "cyk.seed", defaultValue = "0")
  private long seed;

  /** The work for the search in one suite, in steps. The default takes a few seconds. */
  @Parameter(property = "cyk.searchSteps", defaultValue = "" + CompareGoal.DEFAULT_STEPS)
  private long searchSteps;

  @Override
  Goal goal(ModulePlan plan) {
    return new CompareGoal(failOn, seed, searchSteps, output());
  }
}
