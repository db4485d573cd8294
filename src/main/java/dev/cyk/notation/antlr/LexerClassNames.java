package dev.cyk.notation.antlr;

import dev.cyk.notation.AntlrBuild;
import dev.cyk.text.DiagnosticException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.tool.ast.ActionAST;
import org.jspecify.annotations.Nullable;

/** Works out the name of the class that was generated from a lexer grammar. */
final class LexerClassNames {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)(?:^|[{/])\\s*package\\s+([^\\s;]+)\\s*;");

  private LexerClassNames() {}

  /**
   * The name that antlr4-maven-plugin gives it: in the package that the header declares, else in
   * the one that the pom names, else in that of the grammar's folder.
   */
  static String conventional(LexerRules rules, List<AntlrBuild> builds) {
    String name = rules.grammar().name;
    ActionAST header = rules.grammar().namedActions.get("header");
    Matcher declared = PACKAGE.matcher(header == null ? "" : header.getText());
    if (declared.find()) {
      return declared.group(1) + "." + name;
    }
    Path file = rules.place().source().path();
    AntlrBuild build = file == null ? null : AntlrBuild.of(file, builds);
    List<String> folders = foldersOf(rules);
    if (build != null && build.packageName() != null) {
      return build.packageName() + "." + name;
    } else if (file != null && build != null && build.builds(file)) {
      return qualified(
          folders.subList(build.sourceDirectory().getNameCount(), folders.size()), name);
    }
    int root = folders.indexOf("antlr4");
    for (int i = 0; i + 2 < folders.size(); i++) {
      if (folders.get(i).equals("src") && folders.get(i + 2).equals("antlr4")) {
        root = i + 2;
      }
    }
    return root < 0 ? name : qualified(folders.subList(root + 1, folders.size()), name);
  }

  /**
   * The classes on the classpath that may be the lexer. Other source folders and {@code -package}
   * move it, so failing the convention any of the project's own classes with its name will do.
   */
  static List<String> candidates(
      LexerRules rules, String conventional, ProjectLoader loader, List<Path> classpath) {
    if (loader.has(conventional)) {
      return List.of(conventional);
    }
    String name = rules.grammar().name;
    List<String> folders = foldersOf(rules);
    for (int root = 0; root <= folders.size(); root++) {
      String below = qualified(folders.subList(root, folders.size()), name);
      if (loader.has(below)) {
        return List.of(below);
      }
    }
    Set<String> found = new TreeSet<>();
    for (Path entry : classpath) {
      if (Files.isDirectory(entry)) {
        found.addAll(classesNamed(name, entry));
      }
    }
    return List.copyOf(found);
  }

  private static List<String> classesNamed(String name, Path classes) {
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .filter(file -> file.endsWith(name + ".class"))
          .map(file -> qualified(segments(classes.relativize(file).getParent()), name))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new DiagnosticException(null, "cannot list " + classes + ": " + e.getMessage());
    }
  }

  private static List<String> foldersOf(LexerRules rules) {
    Path file = rules.place().source().path();
    return segments(file == null ? null : GrammarFinder.whole(file).getParent());
  }

  private static List<String> segments(@Nullable Path folder) {
    List<String> segments = new ArrayList<>();
    if (folder != null) {
      folder.forEach(segment -> segments.add(segment.toString()));
    }
    return segments;
  }

  private static String qualified(List<String> folders, String name) {
    return folders.isEmpty() ? name : String.join(".", folders) + "." + name;
  }
}
