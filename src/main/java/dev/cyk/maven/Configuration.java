package dev.cyk.maven;

import dev.cyk.text.SourceReader;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * Checks the plugin's configuration for elements that no goal has, which Maven would drop silently.
 */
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
