package dev.cyk.output;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;

/** A diagnostic as text: the place and headline, the line with a caret, then help. */
public final class DiagnosticText {
  private DiagnosticText() {}

  public static List<String> full(Diagnostic diagnostic, Screen screen) {
    List<String> lines = new ArrayList<>(screen.wrap(diagnostic.toString(), 4));
    Span place = diagnostic.span();
    if (place != null) {
      Span span = place.asWritten();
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

  /** Without the quoted line. */
  public static List<String> brief(Diagnostic diagnostic, Screen screen) {
    List<String> lines = new ArrayList<>(screen.wrap(diagnostic.toString(), 4));
    lines.addAll(help(diagnostic, screen));
    return lines;
  }

  public static List<String> help(Diagnostic diagnostic, Screen screen) {
    List<String> lines = new ArrayList<>();
    for (String help : diagnostic.help()) {
      // An indented line is text to paste, which must stay as it is.
      lines.addAll(
          help.startsWith("  ")
              ? List.of("      " + screen.show(help))
              : screen.wrap("  help: " + help, 8));
    }
    return lines;
  }
}
