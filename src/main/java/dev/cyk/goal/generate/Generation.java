package dev.cyk.goal.generate;

import dev.cyk.normalform.Branch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was found for the branches that had no case.
 *
 * @param examples in the order of the grammar
 */
record Generation(List<Example> examples, List<Miss> misses) {
  /** A sentence of a start rule that takes its target, and perhaps a near text that is none. */
  record Example(String start, Branch target, String text, @Nullable NearMiss nearMiss) {}

  /**
   * A text one edit away from a sentence.
   *
   * @param rejectAt the code point, from 1, where it is rejected
   * @param edit what was done to the sentence, in words
   */
  record NearMiss(String text, int rejectAt, String edit) {}

  /** A branch that no text was found for, and why. */
  record Miss(Branch target, String reason) {}

  public long rejects() {
    return examples.stream().filter(example -> example.nearMiss() != null).count();
  }
}
