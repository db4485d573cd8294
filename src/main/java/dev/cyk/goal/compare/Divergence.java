package dev.cyk.goal.compare;

import java.util.Locale;

/** A way in which the parser leaves the grammar. */
enum Divergence {
  LENIENT("Too lenient", "the parser accepts what the grammar does not derive", "accepts"),
  STRICT("Too strict", "the parser refuses what the grammar derives", "refuses"),
  CRASH("Crashes", "the parser neither accepts nor refuses", "crashes on");

  final String heading;
  final String meaning;
  final String verb;

  Divergence(String heading, String meaning, String verb) {
    this.heading = heading;
    this.meaning = meaning;
    this.verb = verb;
  }

  /** Its name in {@code failOn}. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
