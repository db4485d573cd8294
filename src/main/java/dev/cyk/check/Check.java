package dev.cyk.check;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import org.jspecify.annotations.Nullable;

/** One thing that a case must satisfy. Thread-safe. */
interface Check {
  /**
   * How the case fails this check, or null if it passes. It throws a {@link DiagnosticException} if
   * it cannot tell.
   */
  @Nullable Mismatch check(CaseRun run, Diagnostics diagnostics);
}
