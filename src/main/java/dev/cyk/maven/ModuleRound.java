package dev.cyk.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Passes a goal on to each module. Named on the command line, a goal that needs no pom is run by
 * Maven on the first module alone, and the others would go unchecked.
 */
record ModuleRound(MavenSession session, LifecycleExecutor lifecycle, BuildPluginManager plugins) {
  /** Of the JDK's own types, since modules may load different copies of the plugin. */
  private static final String KEY = ModuleRound.class.getName();

  /** During a round, whether some module has had a suite; otherwise null. */
  static @Nullable AtomicBoolean current(MavenSession session) {
    return (AtomicBoolean) session.getRepositorySession().getData().get(KEY);
  }

  /**
   * Says whether any module had a suite for the goal.
   *
   * @param firstOnly whether to stop after the first that has
   */
  boolean run(MojoExecution execution, boolean firstOnly) throws MojoFailureException {
    MavenProject top = session.getCurrentProject();
    AtomicBoolean found = new AtomicBoolean();
    List<String> failures = new ArrayList<>();
    session.getRepositorySession().getData().set(KEY, found);
    try {
      for (MavenProject module : session.getProjects()) {
        session.setCurrentProject(module);
        String failure = firstOnly && found.get() ? null : runInCurrent(execution);
        if (failure != null) {
          failures.add(module.getArtifactId() + ": " + failure);
        }
      }
    } finally {
      session.setCurrentProject(top);
      session.getRepositorySession().getData().set(KEY, null);
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException(String.join("; ", failures));
    }
    return found.get();
  }

  /** Maven configures the goal from the module's own pom. */
  private @Nullable String runInCurrent(MojoExecution execution) {
    String task =
        String.join(":", PomModel.PLUGIN_KEY, execution.getVersion(), execution.getGoal())
            + "@"
            + execution.getExecutionId();
    try {
      for (MojoExecution own :
          lifecycle.calculateExecutionPlan(session, task).getMojoExecutions()) {
        plugins.executeMojo(session, own);
      }
      return null;
    } catch (RuntimeException bug) {
      throw bug;
    } catch (Exception failed) {
      return String.valueOf(failed.getMessage());
    }
  }
}
