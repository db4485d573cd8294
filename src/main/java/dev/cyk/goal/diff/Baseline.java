package dev.cyk.goal.diff;

import dev.cyk.grammar.Rule;
import dev.cyk.host.HostProject;
import dev.cyk.lexing.Language;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.FileNames;
import dev.cyk.text.FileStore;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An earlier version of a suite's grammar, which is read with the suite's settings of today.
 *
 * @param name how messages call it
 */
record Baseline(String name, GrammarRequest request) {
  /**
   * The baseline that a user names: a file, a git revision, or {@code REVISION:PATH} for a grammar
   * that has moved since. Throws a {@link DiagnosticException} if it is none of them.
   */
  public static Baseline of(SuiteSpec suite, String written) {
    GrammarRequest today = suite.grammar();
    Path file = fileNamed(suite.reader().baseDirectory(), written);
    if (file != null) {
      return new Baseline(suite.reader().name(file), moved(today, file, FileStore.DISK));
    }
    int colon = written.indexOf(':', Math.max(0, written.lastIndexOf('}')));
    boolean hasPath = colon > 1 && colon + 1 < written.length();
    String revision = hasPath ? written.substring(0, colon) : written;
    GitRevision git =
        new GitRevision(
            "git", Objects.requireNonNull(today.file().toAbsolutePath().getParent()), revision);
    Path path = hasPath ? FileNames.resolve(git.top(), written.substring(colon + 1)) : today.file();
    String name =
        git.shortName().startsWith(written) || written.startsWith(git.shortName())
            ? written
            : written + " (" + git.shortName() + ")";
    if (!git.isFile(path)) {
      throw new DiagnosticException(
          null,
          suite.reader().name(path) + " did not exist at " + Visible.text(revision),
          "if it has moved, add its path from the top of the repository: -Dcyk.baseline="
              + Visible.text(revision)
              + ":OLD/PATH",
          "if it is new, there is nothing to compare yet; choose another suite with -Dcyk.suite=NAME");
    }
    return new Baseline(name, moved(today, path, git));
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

  /** Each import is where it would be beside the main file, else where it is today, else new. */
  private static GrammarRequest moved(GrammarRequest today, Path file, FileStore store) {
    Path home = Objects.requireNonNull(today.file().toAbsolutePath().getParent());
    List<Path> imports = new ArrayList<>();
    for (Path listed : today.imports()) {
      Path beside = file.resolveSibling(home.relativize(listed.toAbsolutePath())).normalize();
      Stream.of(beside, listed).filter(store::isFile).findFirst().ifPresent(imports::add);
    }
    return today.at(file, imports, store);
  }

  /**
   * Reads the baseline, or throws a {@link DiagnosticException}.
   *
   * @param start its start rule, or null for the counterpart of today's
   */
  SuiteGrammar load(SuiteGrammar today, @Nullable String start) {
    AtomicBoolean compiled = new AtomicBoolean();
    HostProject watched =
        () -> {
          compiled.set(true);
          return request.project().classpath();
        };
    SuiteGrammar earlier;
    try {
      earlier =
          SuiteGrammar.read(
              today.spec().with(request.in(watched)).with("start", start), new Diagnostics());
    } catch (DiagnosticException broken) {
      throw compiled.get() ? lexerChanged() : inBaseline(broken);
    }
    if (compiled.get() && !lexerText(earlier).equals(lexerText(today))) {
      throw lexerChanged();
    }
    return earlier;
  }

  /** The errors, each saying that it is not about today's files. */
  DiagnosticException inBaseline(DiagnosticException broken) {
    return new DiagnosticException(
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

  /** The lexer's rules with their commands and code, which run from each name to the next rule. */
  private static List<String> lexerText(SuiteGrammar grammar) {
    Language language = grammar.language();
    List<Span> names =
        Stream.concat(
                language.lexer().lexicon().rules().rules().stream(),
                language.grammar().rules().stream())
            .filter(Rule::isAuthored)
            .map(Rule::span)
            .toList();
    List<String> texts = new ArrayList<>();
    for (Rule rule : language.lexer().lexicon().rules().rules()) {
      Source source = rule.span().source();
      int start = rule.span().start();
      int end =
          names.stream()
              .filter(next -> next.source().equals(source) && next.start() > start)
              .mapToInt(Span::start)
              .min()
              .orElse(source.text().length());
      if (rule.isAuthored()) {
        texts.add(source.text().substring(start, end).strip());
      }
    }
    return texts;
  }

  private DiagnosticException lexerChanged() {
    return new DiagnosticException(
        null,
        "the lexer of the baseline "
            + name
            + " has code, and is not the one that is compiled today",
        "add -Dcyk.interpretLexer to compare the rules of both lexers without their code");
  }
}
