package dev.cyk.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user about their files or configuration.
 *
 * @param message a headline that stands alone, in lower case and without a full stop
 * @param span the narrowest place that shows it, if it has one
 * @param help what to do about it, a line each; one that is indented is text to paste
 */
public record Diagnostic(
    Severity severity, String message, @Nullable Span span, List<String> help) {
  /** An error stops a suite, a warning can be gated, and a note only informs. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public Diagnostic {
    help = List.copyOf(help);
  }

  public static Diagnostic error(@Nullable Span span, String message, String... help) {
    return new Diagnostic(Severity.ERROR, message, span, List.of(help));
  }

  public static Diagnostic warning(@Nullable Span span, String message, String... help) {
    return new Diagnostic(Severity.WARNING, message, span, List.of(help));
  }

  public static Diagnostic note(@Nullable Span span, String message, String... help) {
    return new Diagnostic(Severity.NOTE, message, span, List.of(help));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** {@code file:line:column: message}. */
  @Override
  public String toString() {
    return span == null ? message : span + ": " + message;
  }
}
