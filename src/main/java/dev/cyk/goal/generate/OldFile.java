package dev.cyk.goal.generate;

import dev.cyk.check.CaseResult;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.CasesReader;
import dev.cyk.fixture.Modifier;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A file of cases that is being renewed. Nothing in it is lost: a case that no longer holds becomes
 * a comment, and only the list of what is not covered is written anew.
 */
final class OldFile {
  static final String STALE = "# no longer holds: ";
  static final String NOT_COVERED = "Not covered:";

  final Source source;

  private final List<Case> cases;

  /** Why each case no longer holds, by its line. */
  private final NavigableMap<Integer, String> stale = new TreeMap<>();

  /** Reads the file, or throws a {@link DiagnosticException}. */
  OldFile(Path file, SuiteGrammar grammar) {
    Diagnostics diagnostics = new Diagnostics();
    source = grammar.spec().reader().fixture(file, diagnostics);
    cases = CasesReader.read(source, source.name(), diagnostics);
    if (diagnostics.hasErrors()) {
      diagnostics.error(
          null, source.name() + " is not renewed", "fix it, or delete it to start afresh");
    }
    diagnostics.throwIfErrors();
    for (Case old : cases) {
      if (old.start() != null && grammar.language().written().lookUp(old.startName()) == null) {
        markStale(old, "there is no rule " + Visible.quoted(old.startName()));
      }
    }
  }

  /** The cases that are not known to be stale. */
  List<Case> cases() {
    return cases.stream().filter(old -> !stale.containsKey(old.place().line())).toList();
  }

  /** Takes the result of one of its cases. Throws if it has no verdict, so cannot be judged. */
  void judge(CaseResult result) {
    Case old = result.subject();
    if (result.status() == CaseResult.Status.FAILED && !old.is(Modifier.PENDING)) {
      markStale(old, Objects.requireNonNull(result.mismatch()).headline());
    } else if (result.status() == CaseResult.Status.ERROR) {
      Diagnostic error =
          result.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
      Span where = error.span();
      // A node line that names a rule which is gone is wrong. A crash or a limit says nothing.
      if (where == null || !where.source().equals(source)) {
        throw new DiagnosticException(
            null,
            source.name()
                + " is not renewed, since "
                + old.place()
                + " got no verdict: "
                + error.message());
      }
      markStale(old, error.message());
    }
  }

  /** A line for each case that no longer holds. */
  List<String> warnings() {
    return List.copyOf(stale.values());
  }

  /** The text to add the new cases to. */
  String keptText() {
    TreeSet<Integer> heads = new TreeSet<>();
    TreeSet<Integer> dropped = new TreeSet<>(stale.keySet());
    for (Case old : cases) {
      heads.add(old.place().line());
      if (old.start() != null) {
        heads.add(old.start().line());
        dropped.add(old.start().line());
      }
    }
    // A start line stays for as long as a case below it does.
    cases().stream()
        .map(Case::start)
        .filter(Objects::nonNull)
        .map(Span::line)
        .forEach(dropped::remove);
    List<String> lines = new ArrayList<>();
    boolean inList = false;
    for (int line = 1; line <= source.lineCount(); line++) {
      String text = source.lineText(line);
      int end = line < source.lineCount() ? source.lineStart(line + 1) : source.text().length();
      String whole = source.text().substring(source.lineStart(line), end);
      boolean opensList = text.equals("# " + NOT_COVERED);
      inList = opensList || (inList && text.startsWith("#   "));
      Integer head = heads.floor(line);
      if (opensList && !lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
        lines.remove(lines.size() - 1);
      } else if (!inList) {
        boolean isComment = text.isBlank() || text.strip().startsWith("#");
        lines.add(head != null && dropped.contains(head) && !isComment ? STALE + whole : whole);
      }
    }
    return String.join("", lines);
  }

  private void markStale(Case old, String reason) {
    stale.put(
        old.place().line(),
        old.place()
            + ": "
            + old.expectation().word()
            + " "
            + Visible.quoted(Visible.shortened(String.valueOf(old.text()), 60))
            + " no longer holds: "
            + reason);
  }
}
