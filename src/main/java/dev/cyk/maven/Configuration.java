package dev.cyk.maven;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.SourceReader;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/** Checks the plugin's configuration for elements that Maven would drop silently. */
final class Configuration {
  private Configuration() {}

  static void check(MavenProject project, MojoExecution execution, SourceReader reader) {
    Plugin plugin = project.getPlugin(GrammarMojo.PLUGIN_KEY);
    MojoDescriptor goal = execution.getMojoDescriptor();
    if (plugin == null || goal == null || goal.getPluginDescriptor() == null) {
      return;
    }
    Set<String> known = new TreeSet<>();
    for (MojoDescriptor mojo : goal.getPluginDescriptor().getMojos()) {
      mojo.getParameters().forEach(parameter -> known.add(parameter.getName()));
    }
    check(Element.ofModel(plugin.getConfiguration()), known, reader);
    for (PluginExecution declared : plugin.getExecutions()) {
      check(Element.ofModel(declared.getConfiguration()), known, reader);
    }
  }

  /** A warning for each execution with settings that a goal on the command line does not get. */
  static List<Diagnostic> unseenOnCommandLine(MavenProject project, MojoExecution execution) {
    Plugin plugin = project.getPlugin(GrammarMojo.PLUGIN_KEY);
    List<Diagnostic> warnings = new ArrayList<>();
    if (plugin == null) {
      return warnings;
    }
    Element common = Element.ofModel(plugin.getConfiguration());
    for (PluginExecution declared : plugin.getExecutions()) {
      List<String> unseen = new ArrayList<>();
      for (Element setting : Element.ofModel(declared.getConfiguration()).children()) {
        if (execution.getMojoDescriptor().getParameterMap().containsKey(setting.name())
            && !setting.value().equals(common.child(setting.name()).value())) {
          unseen.add("<" + setting.name() + ">");
        }
      }
      if (!unseen.isEmpty() && !declared.getId().equals(execution.getExecutionId())) {
        String id = Visible.text(declared.getId());
        warnings.add(
            Diagnostic.warning(
                null,
                "this run lacks " + Visible.list(unseen, "and") + " of the execution " + id,
                "run cyk:"
                    + execution.getGoal()
                    + "@"
                    + id
                    + ", or move the execution's <configuration> up to the plugin"));
      }
    }
    return warnings;
  }

  private static void check(Element configuration, Set<String> known, SourceReader reader) {
    for (Element child : configuration.children()) {
      boolean misplacedSuite = child.name().equals("suite") && !child.children().isEmpty();
      if (misplacedSuite) {
        throw child.error(reader, "<suite> must be inside <suites>");
      }
      if (SuiteSpecs.PARTS.contains(child.name()) && !known.contains(child.name())) {
        throw child.error(reader, "<" + child.name() + "> must be inside <suites><suite>");
      }
    }
    configuration.allowOnly(known, reader);
  }
}
