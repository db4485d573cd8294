package dev.cyk.output;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.List;
import java.util.Locale;

/** Diagnostics as the page's data: members of the object that is being written. */
public final class DiagnosticData {
  private static final int MOST = 100;
  private static final int LONGEST_MESSAGE = 1_000;

  /** How much of a grammar's line is quoted on either side of a place. */
  private static final int REACH = 100;

  private DiagnosticData() {}

  /** The gravest first. */
  public static void write(List<Diagnostic> diagnostics, Json json) {
    if (diagnostics.isEmpty()) {
      return;
    }
    json.key("diagnosticCount").value(diagnostics.size()).key("diagnostics").array();
    int room = MOST;
    for (Diagnostic.Severity severity : Diagnostic.Severity.values()) {
      for (Diagnostic diagnostic : diagnostics) {
        if (diagnostic.severity() == severity && room-- > 0) {
          write(diagnostic, json);
        }
      }
    }
    json.endArray();
  }

  private static void write(Diagnostic diagnostic, Json json) {
    json.object().key("severity").value(diagnostic.severity().name().toLowerCase(Locale.ROOT));
    json.key("message").value(Visible.shortened(diagnostic.toString(), LONGEST_MESSAGE));
    json.key("help").values(diagnostic.help());
    Span place = diagnostic.span();
    if (place != null) {
      Span span = place.asWritten();
      String text = span.source().text();
      int from = Math.max(span.source().lineStart(span.line()), span.start() - REACH);
      int lineEnd = Math.max(span.start(), span.source().lineEnd(span.line()));
      int to = Math.min(lineEnd, span.start() + 2 * REACH);
      int end = Math.min(Math.max(span.start(), span.end()), to);
      json.key("quote").array().value(text.substring(from, span.start()));
      json.value(text.substring(span.start(), end)).value(text.substring(end, to)).endArray();
    }
    json.endObject();
  }
}
