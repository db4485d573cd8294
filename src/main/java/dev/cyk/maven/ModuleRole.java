package dev.cyk.maven;

import dev.cyk.text.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/**
 * Tells a module that has no grammar by design from one that has lost it. The first only inherits
 * the plugin or passes it down, and then some module beside it has the grammar.
 */
record ModuleRole(MavenProject project, MavenSession session) {
  /** Whether the plugin may be here for the sake of other modules. */
  boolean isBystander() {
    Model own = project.getOriginalModel();
    if (own == null || !project.getModules().isEmpty()) {
      return own != null;
    }
    return Stream.concat(
            Stream.of(own.getBuild()), own.getProfiles().stream().map(Profile::getBuild))
        .noneMatch(
            build -> build != null && build.getPluginsAsMap().containsKey(GrammarMojo.PLUGIN_KEY));
  }

  /** Whether the plugin comes from a published parent, which cannot know who has a grammar. */
  boolean inheritsFromRepository() {
    for (MavenProject parent = project.getParent(); parent != null; parent = parent.getParent()) {
      if (parent.getFile() == null && parent.getPlugin(GrammarMojo.PLUGIN_KEY) != null) {
        return true;
      }
    }
    return false;
  }

  /** The folders of the other modules, those left out of this build included. */
  List<Path> otherModules() {
    List<MavenProject> projects =
        new ArrayList<>(Objects.requireNonNullElse(session.getAllProjects(), List.of()));
    for (MavenProject relative = project; relative != null; relative = relative.getParent()) {
      projects.add(relative);
    }
    Set<Path> folders = new LinkedHashSet<>();
    for (MavenProject other : projects) {
      if (other.getBasedir() != null) {
        Path folder = other.getBasedir().toPath();
        folders.add(folder);
        other.getModules().forEach(module -> folders.add(FileNames.resolve(folder, module)));
      }
    }
    return List.copyOf(folders);
  }
}
