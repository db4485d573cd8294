package dev.cyk.maven;

import dev.cyk.goal.Goal;
import dev.cyk.goal.diff.DiffGoal;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a change did to the language: short texts that are newly accepted, no longer accepted
 * or parsed differently, each with the rule responsible. It also writes them as cases that hold for
 * the current grammar.
 */
@Mojo(name = "diff", requiresProject = false, threadSafe = true)
public final class DiffMojo extends WritingMojo {
  /**
   * The earlier version: a grammar file, a git revision such as {@code origin/main}, or {@code
   * REVISION:PATH} for a grammar that has moved.
   */
  @Parameter(property = "cyk.baseline")
  private @Nullable String baseline;

  /** The baseline's start rule. By default the counterpart of the current one. */
  @Parameter(property = "cyk.baselineStart")
  private @Nullable String baselineStart;

  /**
   * The baseline's imports, between commas, or {@code none}. By default the counterparts of the
   * current ones.
   */
  @Parameter(property = "cyk.baselineImports")
  private @Nullable String baselineImports;

  /**
   * What fails the build: any of {@code narrowing} (a text is no longer accepted), {@code widening}
   * (one is newly accepted) and {@code reparsing} (one is parsed differently) between commas, or
   * {@code any} or {@code none}.
   */
  @Parameter(property = "cyk.failOn", defaultValue = "none")
  private String failOn;

  /** The seed of the random choices. The same seed and files give the same output. */
  @Parameter(property = "cyk.seed", defaultValue = "0")
  private long seed;

  /** The work for the search in one suite, in steps. The default takes a few seconds at most. */
  @Parameter(property = "cyk.searchSteps", defaultValue = "" + DiffGoal.DEFAULT_STEPS)
  private long searchSteps;

  @Override
  Goal goal(ModulePlan plan) {
    return new DiffGoal(
        baseline, baselineStart, baselineImports, failOn, seed, searchSteps, output());
  }
}
