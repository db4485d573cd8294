package dev.cyk.defect;

import dev.cyk.text.Diagnostic;

/** One defect of a grammar. */
public record Defect(Kind kind, Diagnostic diagnostic) {
  /** The kinds of defect, the gravest first. */
  public enum Kind {
    UNDEFINED,
    UNPRODUCTIVE,
    UNREACHABLE,
    DUPLICATE,
    CYCLE,
    NULLABLE_REPETITION,
    WEIGHTS
  }
}
