package dev.cyk.lexing.regular;

import dev.cyk.text.Limits;
import dev.cyk.text.Span;

/** The memory that building one automaton or product may take. */
final class Allowance {
  private final Limits limits;
  private final String subject;
  private long bytes;

  Allowance(Limits limits, String subject) {
    this.limits = limits;
    this.subject = subject;
  }

  /** Counts memory, and blames the given place when it is more than allowed. */
  void take(long more, Span span) {
    bytes += more;
    if (bytes > (long) limits.memoryMegabytes() << 20) {
      throw Limits.exceeded(
          span, subject + " needs too much memory", "maxMemoryMb", limits.memoryMegabytes());
    }
  }
}
