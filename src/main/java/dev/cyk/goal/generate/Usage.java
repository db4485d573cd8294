package dev.cyk.goal.generate;

import java.util.HashSet;
import java.util.Set;

/** The features that some texts take, and those among them that one of the texts needs. */
record Usage(Set<Feature> taken, Set<Feature> needed) {
  /** That of no text, to add to. */
  Usage() {
    this(new HashSet<>(), new HashSet<>());
  }

  void add(Usage other) {
    taken.addAll(other.taken);
    needed.addAll(other.needed);
  }

  /** The number of features that the other needs and this does not. */
  int gain(Usage other) {
    int gain = 0;
    for (Feature feature : other.needed) {
      gain += needed.contains(feature) ? 0 : 1;
    }
    return gain;
  }
}
