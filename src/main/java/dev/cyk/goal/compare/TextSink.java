package dev.cyk.goal.compare;

/**
 * Takes the texts to try. A text's origin says how it was made: of the disagreements with equal
 * origins only the shortest is examined.
 */
interface TextSink {
  /** A text that is meant to derive, and that near misses may be made of. */
  void sentence(String text, Object origin);

  /** A text that differs a little from a sentence. */
  void edited(String text, Object origin);

  /** Whether this stage of the search has steps left. */
  boolean wantsMore();
}
