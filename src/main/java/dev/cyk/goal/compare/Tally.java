package dev.cyk.goal.compare;

/**
 * How far a search went.
 *
 * @param texts those that both sides judged
 * @param leftToCode refused texts that derive only through a predicate or an action
 * @param unexamined disagreements that the steps did not suffice to shrink
 * @param gaveUp whether it ended early, since the parser hung or ended its JVM too often
 */
record Tally(long texts, long derived, long leftToCode, int unexamined, boolean gaveUp) {
  static final Tally NONE = new Tally(0, 0, 0, 0, false);

  Tally plus(Tally other) {
    return new Tally(
        texts + other.texts,
        derived + other.derived,
        leftToCode + other.leftToCode,
        unexamined + other.unexamined,
        gaveUp || other.gaveUp);
  }
}
