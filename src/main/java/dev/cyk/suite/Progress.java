package dev.cyk.suite;

import dev.cyk.text.Visible;
import java.util.concurrent.atomic.LongAdder;

/** How far a run has come. Thread-safe. */
public final class Progress {
  final LongAdder found = new LongAdder();
  final LongAdder done = new LongAdder();
  final LongAdder suitesDone = new LongAdder();
  volatile int suites;

  @Override
  public String toString() {
    return "finished "
        + suitesDone
        + " of "
        + Visible.count(suites, "suite")
        + ", and ran "
        + done
        + " of the "
        + Visible.count(found.sum(), "case")
        + " read so far";
  }
}
