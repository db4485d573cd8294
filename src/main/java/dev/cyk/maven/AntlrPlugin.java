package dev.cyk.maven;

import dev.cyk.fixture.FileTree;
import dev.cyk.fixture.Glob;
import dev.cyk.notation.AntlrBuild;
import dev.cyk.suite.ProjectLayout;
import dev.cyk.text.FileNames;
import dev.cyk.text.SourceReader;
import dev.cyk.text.Visible;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.jspecify.annotations.Nullable;

/** Reads the configuration of antlr4-maven-plugin as that plugin does. */
record AntlrPlugin(Plugin plugin, PomModel pom, SourceReader reader) {
  /** Under any group, since ANTLR has forks. */
  static final String ARTIFACT = "antlr4-maven-plugin";

  /** Its executions, those that generate Java first. With none, it is run by hand. */
  List<AntlrBuild> builds() {
    List<AntlrBuild> builds = new ArrayList<>();
    for (PluginExecution run : plugin.getExecutions()) {
      if (run.getGoals().contains("antlr4")
          && (run.getPhase() == null || pom.isPhase(run.getPhase()))) {
        builds.add(build(pom.configuration(run.getConfiguration())));
      }
    }
    if (builds.isEmpty()) {
      builds.add(build(pom.configuration(plugin.getConfiguration())));
    }
    builds.sort(
        Comparator.comparing(
            build -> !build.options().getOrDefault("language", "Java").equals("Java")));
    return builds;
  }

  private AntlrBuild build(Element configuration) {
    Path source = path(configuration.child("sourceDirectory").value(), ProjectLayout.ANTLR);
    Path lib = path(configuration.child("libDirectory").value(), ProjectLayout.ANTLR + "/imports");
    // Early versions call it encoding.
    String encoding =
        configuration
            .child(
                configuration.child("inputEncoding").exists()
                        || !version().matches("4\\.[0-5](\\D.*)?")
                    ? "inputEncoding"
                    : "encoding")
            .value();
    String packageName = null;
    Map<String, String> options = new HashMap<>();
    for (Element option : configuration.child("options").children()) {
      options.put(option.name(), option.value());
    }
    List<String> arguments = items(configuration.child("arguments"));
    for (int index = 0; index < arguments.size(); index++) {
      String argument = arguments.get(index);
      String next = index + 1 < arguments.size() ? arguments.get(index + 1) : "";
      int equals = argument.indexOf('=');
      switch (argument) {
        case "-lib" -> lib = path(next, ".");
        case "-encoding" -> encoding = next;
        case "-package" -> packageName = next;
        default -> {
          if (argument.startsWith("-D") && equals > 2) {
            options.put(argument.substring(2, equals), argument.substring(equals + 1));
          }
        }
      }
    }
    return new AntlrBuild(
        version(),
        source,
        lib,
        grammars(source, configuration),
        charset(encoding, configuration),
        options,
        packageName);
  }

  private String version() {
    for (Dependency dependency : plugin.getDependencies()) {
      if (dependency.getArtifactId().equals("antlr4") && dependency.getVersion() != null) {
        return dependency.getVersion();
      }
    }
    return Objects.requireNonNullElse(plugin.getVersion(), "");
  }

  private List<Path> grammars(Path source, Element configuration) {
    List<Pattern> includes = patterns(configuration.child("includes"));
    List<Pattern> excludes = patterns(configuration.child("excludes"));
    List<Path> grammars = new ArrayList<>();
    for (Path file : Files.isDirectory(source) ? FileTree.below(source, reader) : List.<Path>of()) {
      String name = FileNames.text(source.relativize(file));
      boolean included =
          includes.isEmpty()
              ? name.endsWith(".g4")
              : name.matches("(?s).*\\.g4?") && matches(includes, name);
      if (included && !name.startsWith("imports/") && !matches(excludes, name)) {
        grammars.add(file);
      }
    }
    return grammars;
  }

  private static boolean matches(List<Pattern> patterns, String name) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }

  private static List<Pattern> patterns(Element list) {
    List<Pattern> patterns = new ArrayList<>();
    for (String item : items(list)) {
      String ant = item.replace('\\', '/');
      patterns.add(
          item.startsWith("%regex[") && item.endsWith("]")
              ? Pattern.compile(item.substring("%regex[".length(), item.length() - 1))
              : Glob.regex(ant.endsWith("/") ? ant + "**" : ant, "[^/]"));
    }
    return patterns;
  }

  /** Maven takes any name for an item, and also items between commas. */
  private static List<String> items(Element list) {
    return list.children().isEmpty() && !list.value().isBlank()
        ? List.of(list.value().strip().split("\\s*,\\s*"))
        : list.children().stream().map(item -> item.value().strip()).toList();
  }

  private Path path(String written, String byDefault) {
    return FileNames.resolve(reader.baseDirectory(), written.isEmpty() ? byDefault : written)
        .toAbsolutePath()
        .normalize();
  }

  private @Nullable Charset charset(String name, Element configuration) {
    try {
      return name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw configuration
          .child("inputEncoding")
          .error(
              reader,
              ARTIFACT + " is given " + Visible.quoted(name) + ", which is no known encoding");
    }
  }
}
