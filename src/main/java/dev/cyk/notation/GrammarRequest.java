package dev.cyk.notation;

import dev.cyk.host.HostProject;
import dev.cyk.lexing.Language;
import dev.cyk.text.FileStore;
import dev.cyk.text.Limits;
import dev.cyk.text.Settings;
import dev.cyk.text.SourceReader;
import dev.cyk.tool.ToolBuild;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to read one grammar.
 *
 * @param imports more files of the same grammar
 * @param searchFolders where a grammar that names another may find it, besides its own folder
 * @param otherVersion of the same grammar, from which a reader may take what has not changed
 */
public record GrammarRequest(
    Path file,
    List<Path> imports,
    List<Path> searchFolders,
    Settings settings,
    HostProject project,
    SourceReader reader,
    List<ToolBuild> builds,
    @Nullable Language otherVersion) {

  /** In a project that runs no parser generator. */
  public GrammarRequest(
      Path file,
      List<Path> imports,
      List<Path> searchFolders,
      Settings settings,
      HostProject project,
      SourceReader reader) {
    this(file, imports, searchFolders, settings, project, reader, List.of(), null);
  }

  /** One file, with every setting at its default. */
  public static GrammarRequest of(Path file, SourceReader reader) {
    return new GrammarRequest(file, List.of(), List.of(), Settings.NONE, HostProject.NONE, reader);
  }

  /** The same request for other files, such as an earlier version. */
  public GrammarRequest at(Path otherFile, List<Path> otherImports, FileStore store) {
    return new GrammarRequest(
        otherFile,
        otherImports,
        searchFolders,
        settings,
        project,
        reader.from(store),
        builds,
        null);
  }

  public GrammarRequest searching(List<Path> folders) {
    return new GrammarRequest(
        file, imports, folders, settings, project, reader, builds, otherVersion);
  }

  public GrammarRequest with(Settings other) {
    return new GrammarRequest(
        file, imports, searchFolders, other, project, reader, builds, otherVersion);
  }

  public GrammarRequest in(HostProject other) {
    return new GrammarRequest(
        file, imports, searchFolders, settings, other, reader, builds, otherVersion);
  }

  public GrammarRequest reusing(@Nullable Language other) {
    return new GrammarRequest(
        file, imports, searchFolders, settings, project, reader, builds, other);
  }

  /** The reader for the grammar's own file, whose encoding may not be that of the cases. */
  public SourceReader grammarReader() {
    return builds.isEmpty() ? reader : ToolBuild.readerOf(file, builds, reader);
  }

  public Limits limits() {
    return reader.limits();
  }
}
