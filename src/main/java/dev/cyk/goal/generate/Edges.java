package dev.cyk.goal.generate;

import dev.cyk.grammar.IntSet;

/** Picks the members of a class of characters that an edit is most likely to drop. */
final class Edges {
  /** A Unicode property has hundreds of ranges, which nobody edits one by one. */
  private static final int MOST_RANGES_BEYOND_ASCII = 4;

  /** A run of signs this short was probably listed sign by sign. */
  private static final int SHORT_RUN = 8;

  private static final IntSet ASCII = IntSet.range(0, 0x7F);

  /** No file can hold one alone. */
  private static final IntSet SURROGATES =
      IntSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

  private Edges() {}

  static IntSet of(IntSet characters) {
    IntSet set = characters.minus(SURROGATES);
    boolean few = set.minus(ASCII).rangeCount() <= MOST_RANGES_BEYOND_ASCII;
    IntSet.Builder edges = new IntSet.Builder();
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = set.first(range);
      int last = set.last(range);
      if (last - first < SHORT_RUN && last < 0x7F && !Character.isLetterOrDigit(first)) {
        edges.add(first, last);
      } else if (few || ASCII.contains(first)) {
        edges.add(first, first).add(last, last);
      } else if (range == 0 || ASCII.contains(set.last(range - 1))) {
        edges.add(first, first);
      }
    }
    return edges.build();
  }
}
