package dev.cyk.baseline;

import dev.cyk.lexing.Language;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.FileNames;
import dev.cyk.text.FileStore;
import dev.cyk.text.Setting;
import dev.cyk.text.Source;
import dev.cyk.text.Visible;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An earlier version of a suite's grammar, which is read with the suite's current settings, but for
 * JavaCC's options.
 *
 * @param name how messages call it
 */
public record Baseline(String name, GrammarRequest request, Consumer<Diagnostic> report) {
  private static final String USE_FILE =
      "or give the earlier grammar as a file: -Dcyk.baseline=FILE";

  /**
   * The baseline that a user names: a file, a git revision, or {@code REVISION:PATH} for a grammar
   * that has moved since. Throws a {@link DiagnosticException} if it is none of them.
   *
   * @param imports its imports between commas, or null for the counterparts of the current ones
   * @param report is told what had to be assumed
   */
  public static Baseline of(
      SuiteSpec suite, String written, @Nullable String imports, Consumer<Diagnostic> report) {
    GrammarRequest current = suite.grammar();
    Path project = suite.reader().baseDirectory();
    Path file = fileNamed(project, written);
    if (file != null) {
      BaselineImports found = new BaselineImports(suite, file);
      return new Baseline(
          suite.reader().name(file),
          current.at(file, imports == null ? found.onDisk() : found.named(imports), FileStore.DISK),
          report);
    }
    int colon = written.indexOf(':', Math.max(0, written.lastIndexOf('}')));
    boolean hasPath = colon > 1 && colon + 1 < written.length();
    String revision = hasPath ? written.substring(0, colon) : written;
    Path folder = Objects.requireNonNull(current.file().toAbsolutePath().getParent());
    GitRevision git = revision(revision, folder, project, "git");
    Path path =
        hasPath ? FileNames.resolve(git.top(), written.substring(colon + 1)) : current.file();
    String name =
        git.shortName().startsWith(written) || written.startsWith(git.shortName())
            ? written
            : written + " (" + git.shortName() + ")";
    if (!git.isFile(path) || git.hasNoHistory(path)) {
      throw new DiagnosticException(
          null,
          suite.reader().name(path) + " did not exist at " + Visible.text(revision),
          "if it has moved, add its path from the top of the repository: -Dcyk.baseline="
              + Visible.text(revision)
              + ":OLD/PATH",
          "if it is new, there is nothing to compare yet; choose another suite with -Dcyk.suite=NAME");
    }
    return at(
        name,
        suite,
        git,
        path,
        imports,
        remark -> {
          if (remark.isError()) {
            throw new DiagnosticException(List.of(remark));
          }
          report.accept(remark);
        });
  }

  /** The grammar whose main file has this path in a revision. */
  static Baseline at(
      String name,
      SuiteSpec suite,
      GitRevision git,
      Path path,
      @Nullable String imports,
      Consumer<Diagnostic> report) {
    BaselineImports found = new BaselineImports(suite, path);
    List<Path> listed = imports == null ? found.in(git, report) : found.named(imports);
    // The folders to search were chosen by what they hold now.
    Set<Path> folders = new LinkedHashSet<>(suite.grammar().searchFolders());
    git.goneSince(path, FileNames.extension(FileNames.name(path)))
        .forEach(gone -> folders.add(gone.resolveSibling("")));
    return new Baseline(
        name,
        suite
            .grammar()
            .at(path, listed, git)
            .searching(List.copyOf(folders))
            .with(new PomSuites(suite, git).earlierSettings()),
        report);
  }

  /** The revision of the repository around a folder, or a {@link DiagnosticException}. */
  static GitRevision revision(String written, Path folder, Path project, String program) {
    try {
      Git git = Git.around(folder, project, System.getenv(), program);
      if (git == null) {
        throw new DiagnosticException(
            null, "there is no git repository here", "run in a clone of the project");
      }
      String commit = git.commit(written);
      if (commit != null) {
        return new GitRevision(git, commit);
      }
      throw git.isShallow()
          ? new DiagnosticException(
              null,
              "this shallow clone has no such revision",
              CiBuild.of(System.getenv()).cure().toArray(String[]::new))
          : new DiagnosticException(
              null,
              "git knows no such revision",
              "name one commit of the project, such as HEAD, origin/main or a tag; if it is on a remote, run git fetch first");
    } catch (DiagnosticException e) {
      Diagnostic cause = e.diagnostics().get(0);
      throw new DiagnosticException(
          null,
          "the baseline " + Visible.quoted(written) + " is not a file, and " + cause.message(),
          Stream.concat(cause.help().stream(), Stream.of(USE_FILE)).toArray(String[]::new));
    }
  }

  /** The warning for a file of which the baseline has no version of its own. */
  static Diagnostic standsIn(String file, String... help) {
    return Diagnostic.warning(
        null,
        file
            + " is missing in the baseline, so the current one stands in, and no change to it is seen",
        help);
  }

  /** The file that a baseline names, or null if it names none. */
  public static @Nullable Path fileNamed(Path folder, String written) {
    try {
      Path file = FileNames.resolve(folder, written);
      return Files.isRegularFile(file) ? file : null;
    } catch (DiagnosticException notAPath) {
      return null;
    }
  }

  /**
   * Reads the baseline's rules without their code, or throws a {@link DiagnosticException}.
   *
   * @param start its start rule, or null for its own
   * @param known the current version, if it has been read
   */
  ReadVersion read(SuiteSpec current, @Nullable String start, @Nullable Language known) {
    SuiteSpec suite = current.with(request).with(Setting.START, start);
    try {
      SuiteSpec rules = suite.with(suite.grammar().reusing(known)).forRulesAlone();
      return new ReadVersion(SuiteGrammar.read(rules, new Diagnostics()), suite, null);
    } catch (DiagnosticException broken) {
      throw inBaseline(broken);
    }
  }

  /** Warns of each file of the baseline's that is in fact the current one. */
  void noteSharedFiles(SuiteGrammar earlier, SuiteGrammar current) {
    List<String> names = current.language().sources().stream().map(Source::name).toList();
    for (Source source : earlier.language().sources()) {
      Path path = source.path();
      if (path != null
          && !path.equals(request.file())
          && names.contains(source.name())
          && (!(request.reader().store() instanceof GitRevision git) || git.hasNoHistory(path))) {
        report.accept(standsIn(source.name(), BaselineImports.NAME_THEM));
      }
    }
  }

  /** The errors, each saying that it is not about the current files. */
  DiagnosticException inBaseline(DiagnosticException broken) {
    return broken.saying(
        broken.diagnostics().stream()
            .map(
                error ->
                    new Diagnostic(
                        error.severity(),
                        "in the baseline " + name + ": " + error.message(),
                        error.span(),
                        error.help()))
            .toList());
  }
}
