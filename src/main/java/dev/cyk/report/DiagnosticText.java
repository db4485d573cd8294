package dev.cyk.report;

import dev.cyk.suite.CaseResult;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;

/** A diagnostic as text: the place and headline, the line with a caret, then help. */
public final class DiagnosticText {
  private DiagnosticText() {}

  public static List<String> full(Diagnostic diagnostic, Screen screen) {
    List<String> lines = new ArrayList<>(screen.wrap(diagnostic.toString(), 4));
    Span span = diagnostic.span();
    if (span != null) {
      String text = span.source().text();
      int lineEnd = Math.max(span.start(), span.source().lineEnd(span.line()));
      int end = Math.min(Math.max(span.start(), span.end()), lineEnd);
      CaretText caret =
          CaretText.of(
              text.substring(span.source().lineStart(span.line()), span.start()).replace('\t', ' '),
              text.substring(span.start(), end),
              text.substring(end, lineEnd).replace('\t', ' '),
              screen);
      lines.add(caret.line());
      lines.add(caret.underline());
    }
    lines.addAll(help(diagnostic, screen));
    return lines;
  }

  /** The errors of a case that got no verdict. One with no place of its own takes the case's. */
  static List<String> ofCase(CaseResult result, Screen screen) {
    List<String> lines = new ArrayList<>();
    for (Diagnostic error : result.diagnostics()) {
      if (error.isError() && error.span() != null) {
        if (!error.span().source().name().equals(result.subject().place().file())) {
          lines.addAll(
              screen.wrap(result.subject().place() + ": this case got no verdict, because of", 4));
        }
        lines.addAll(full(error, screen));
      } else if (error.isError()) {
        lines.addAll(screen.wrap(result.subject().place() + ": " + error.message(), 4));
        lines.addAll(help(error, screen));
      }
    }
    return lines;
  }

  /** Without the quoted line. */
  public static List<String> brief(Diagnostic diagnostic, Screen screen) {
    List<String> lines = new ArrayList<>(screen.wrap(diagnostic.toString(), 4));
    lines.addAll(help(diagnostic, screen));
    return lines;
  }

  private static List<String> help(Diagnostic diagnostic, Screen screen) {
    List<String> lines = new ArrayList<>();
    for (String help : diagnostic.help()) {
      lines.addAll(screen.wrap("  help: " + help, 8));
    }
    return lines;
  }
}
