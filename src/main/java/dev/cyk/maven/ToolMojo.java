package dev.cyk.maven;

import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteChoice;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.FileNames;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.inject.Inject;
import javax.inject.Provider;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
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

  @Inject private Provider<LifecycleExecutor> lifecycle;
  @Inject private Provider<BuildPluginManager> plugins;

  /** Whether the goal is about a single suite, and so done with the first module that has one. */
  boolean takesOneModule() {
    return false;
  }

  /** If no module has a grammar, this one goes on to say so. */
  @Override
  final boolean passOnToModules() throws MojoFailureException {
    if (execution.getSource() != MojoExecution.Source.CLI
        || grammar != null
        || session.getProjects().size() == 1
        || ModuleRound.current(session) != null) {
      return false;
    }
    boolean found =
        new ModuleRound(session, lifecycle.get(), plugins.get()).run(execution, takesOneModule());
    if (!found && suite != null) {
      throw new MojoFailureException("no module has a suite " + Visible.quoted(suite));
    }
    return found;
  }

  @Override
  final List<SuiteSpec> suites(ModulePlan plan, GoalContext context) {
    AtomicBoolean round = ModuleRound.current(session);
    if (round == null) {
      return chosen(plan, context);
    }
    List<SuiteSpec> own =
        new ArrayList<>(grammar == null ? plan.suitesIfAny() : chosen(plan, context));
    own.removeIf(spec -> suite != null && !spec.name().equals(suite));
    if (!own.isEmpty()) {
      round.set(true);
      context.console().info("In the module " + Visible.text(project.getArtifactId()) + ":");
    }
    return own;
  }

  private List<SuiteSpec> chosen(ModulePlan plan, GoalContext context) {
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
