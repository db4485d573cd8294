package dev.cyk.text;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Work cannot go on because of the user's input. It is shown as its diagnostics, never traced. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public DiagnosticException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")),
        null,
        false,
        false);
    this.diagnostics = List.copyOf(diagnostics);
  }

  public DiagnosticException(@Nullable Span span, String message, String... help) {
    this(List.of(Diagnostic.error(span, message, help)));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
