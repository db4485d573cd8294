package dev.cyk.run;

import java.util.function.Supplier;

/** How far a goal has come, which the log shows while it takes long. Thread-safe. */
public final class Progress {
  private volatile Supplier<String> status = () -> "still working";

  /** From now on the progress is what this says. It is asked on another thread. */
  public void follow(Supplier<String> source) {
    status = source;
  }

  @Override
  public String toString() {
    return status.get();
  }
}
