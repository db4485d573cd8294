package dev.cyk.run;

import dev.cyk.text.DiagnosticException;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs work on a user's input, so that running out of heap or stack is a diagnostic as well. */
public final class Guarded {
  private Guarded() {}

  /** The work's result, or else a {@link DiagnosticException}. */
  public static <T> T get(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw new DiagnosticException(
          null,
          "this needs more than Maven's heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB",
          "raise -Xmx in MAVEN_OPTS or .mvn/jvm.config; maxGrammarMb, maxCaseMb and maxMemoryMb allow more than it holds");
    } catch (StackOverflowError e) {
      throw new DiagnosticException(
          null, "this nests deeper than the stack holds", "lower <maxNesting> to see where");
    }
  }

  /** The work's result, or nothing if it goes over a limit. */
  public static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(get(work));
    } catch (DiagnosticException overLimit) {
      return Optional.empty();
    }
  }
}
