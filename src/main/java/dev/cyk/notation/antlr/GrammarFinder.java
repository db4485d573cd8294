package dev.cyk.notation.antlr;

import dev.cyk.notation.GrammarRequest;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the file of a grammar that another one names. */
final class GrammarFinder {
  private static final List<String> EXTENSIONS = List.of(".g4", ".g");
  private static final String TOKENS = ".tokens";

  private final GrammarRequest request;
  private final Set<Path> unusedImports;

  GrammarFinder(GrammarRequest request) {
    this.request = request;
    this.unusedImports = new LinkedHashSet<>(request.imports());
  }

  /** The file for a name, which may have folders before it, or null. */
  @Nullable Path find(String name, Source from) {
    return find(name, from, EXTENSIONS);
  }

  @Nullable Path findTokens(String name, Source from) {
    return find(name, from, List.of(TOKENS));
  }

  private @Nullable Path find(String name, Source from, List<String> extensions) {
    String baseName = name.substring(name.lastIndexOf('/') + 1);
    for (Path listed : request.imports()) {
      String fileName = String.valueOf(listed.getFileName());
      boolean named = fileName.equals(baseName) || fileName.startsWith(baseName + ".");
      if (named && fileName.endsWith(TOKENS) == extensions.contains(TOKENS)) {
        unusedImports.remove(listed);
        return listed;
      }
    }
    for (Path folder : folders(from)) {
      for (String extension : extensions) {
        for (String relative : List.of(baseName, name)) {
          Path file = existing(folder, relative + extension);
          if (file != null) {
            return file;
          }
        }
      }
    }
    return null;
  }

  Diagnostic notFound(String name, Span place) {
    List<String> folders = new ArrayList<>();
    for (Path folder : folders(place.source())) {
      folders.add(request.reader().name(folder));
    }
    return Diagnostic.error(
        place,
        "cannot find the grammar " + Visible.text(name) + ".g4",
        "looked in " + Visible.list(folders, "and"),
        "if it is elsewhere, list it under the suite's <imports>");
  }

  /** The listed files that no grammar has asked for. */
  Set<Path> unusedImports() {
    return unusedImports;
  }

  private @Nullable Path existing(Path folder, String relative) {
    try {
      Path file = folder.resolve(relative).normalize();
      return request.reader().store().isFile(file) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private Set<Path> folders(Source from) {
    Set<Path> folders = new LinkedHashSet<>();
    Path main = whole(request.file());
    Path naming = from.path();
    folders.add(whole((naming == null ? main : naming).resolveSibling("")));
    folders.add(whole(main.resolveSibling("")));
    for (Path folder : request.searchFolders()) {
      folders.add(whole(folder));
    }
    for (Path above = main.getParent(); above != null; above = above.getParent()) {
      if (above.endsWith("antlr4")) {
        folders.add(above.resolve("imports"));
        folders.add(above);
        break;
      }
    }
    folders.add(whole(request.reader().baseDirectory().resolve("src/main/antlr4/imports")));
    return folders;
  }

  static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
