package dev.cyk.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects diagnostics, so that a user sees all the errors of a file at once. */
public final class Diagnostics {
  private static final int MOST_ERRORS = 200;

  private final List<Diagnostic> found = new ArrayList<>();
  private int errors;

  /** Records a diagnostic. Throws once there are more errors than anyone would read. */
  public void add(Diagnostic diagnostic) {
    found.add(diagnostic);
    if (diagnostic.isError() && ++errors == MOST_ERRORS) {
      found.add(Diagnostic.error(null, "stopped after " + MOST_ERRORS + " errors"));
      throwIfErrors();
    }
  }

  public void error(@Nullable Span span, String message, String... help) {
    add(Diagnostic.error(span, message, help));
  }

  public void warning(@Nullable Span span, String message, String... help) {
    add(Diagnostic.warning(span, message, help));
  }

  public void note(@Nullable Span span, String message, String... help) {
    add(Diagnostic.note(span, message, help));
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public List<Diagnostic> all() {
    return List.copyOf(found);
  }

  /** Throws the errors so far, if any. They stay recorded here too. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new DiagnosticException(found.stream().filter(Diagnostic::isError).toList());
    }
  }

  /** Records the errors of an exception that are not yet here. */
  public void absorb(DiagnosticException exception) {
    for (Diagnostic diagnostic : exception.diagnostics()) {
      if (!found.contains(diagnostic)) {
        found.add(diagnostic);
        errors++;
      }
    }
  }
}
