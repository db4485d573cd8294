package dev.cyk.text;

/** The work and memory that one piece of work may still use. Not thread-safe. */
public final class Budget {
  private final long steps;
  private final int megabytes;
  private long spent;

  public Budget(long steps, int megabytes) {
    this.steps = steps;
    this.megabytes = megabytes;
  }

  /** Counts work, and throws a {@link DiagnosticException} when it is more than allowed. */
  public void spend(long work) {
    spent += work;
    if (spent > steps) {
      throw Limits.exceeded(null, "this input takes too many steps", "maxSteps", steps);
    }
  }

  /** Throws a {@link DiagnosticException} if one structure may not have this size. */
  public void hold(long bytes) {
    if (bytes > (long) megabytes << 20) {
      throw Limits.exceeded(null, "this input needs too much memory", "maxMemoryMb", megabytes);
    }
  }

  public long spent() {
    return spent;
  }
}
