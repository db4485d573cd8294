package dev.cyk.goal.generate;

import dev.cyk.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The new cases, and the branches that are left without one. */
record Generation(List<Example> examples, List<Miss> misses) {
  /**
   * A sentence of a start rule, and perhaps a near text that is none.
   *
   * @param place what it is about in the grammar
   * @param purpose the same in words
   */
  record Example(
      String start,
      Span place,
      String purpose,
      String text,
      List<Pin> pins,
      @Nullable NearMiss nearMiss) {}

  /** A node that a sentence's tree has, between two UTF-16 offsets. */
  record Pin(String name, int start, int end, boolean absent) {
    Pin(String name, int start, int end) {
      this(name, start, end, false);
    }
  }

  /**
   * A text one edit away from a sentence.
   *
   * @param rejectAt the code point, from 1, where it is rejected
   * @param edit what was done to the sentence, in words
   */
  record NearMiss(String text, int rejectAt, String edit) {}

  /** A branch that no text was found for, and why. */
  record Miss(Feature target, String reason) {}

  long rejects() {
    return examples.stream().filter(example -> example.nearMiss() != null).count();
  }

  long pins() {
    return examples.stream().mapToLong(example -> example.pins().size()).sum();
  }
}
