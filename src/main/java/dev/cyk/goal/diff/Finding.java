package dev.cyk.goal.diff;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What a change can do to a text. */
enum Finding {
  WIDENING("Newly accepted", "newly accepts %s"),
  NARROWING("No longer accepted", "no longer accepts %s"),
  REPARSING("Parsed differently", "parses %s differently");

  final String heading;
  private final String predicate;

  Finding(String heading, String predicate) {
    this.heading = heading;
    this.predicate = predicate;
  }

  /** The kinds that a value of {@code failOn} lists, or a {@link DiagnosticException}. */
  static Set<Finding> listedIn(String failOn) {
    Set<Finding> kinds = EnumSet.noneOf(Finding.class);
    for (String item : failOn.split(",", -1)) {
      String word = item.strip();
      if (word.equals("any")) {
        kinds.addAll(EnumSet.allOf(Finding.class));
      } else if (!failOn.strip().equals("none")) {
        kinds.add(
            Arrays.stream(values())
                .filter(kind -> kind.name().toLowerCase(Locale.ROOT).equals(word))
                .findFirst()
                .orElseThrow(
                    () ->
                        new DiagnosticException(
                            null,
                            "failOn must be none, any, or some of narrowing, widening and reparsing between commas, not "
                                + Visible.quoted(failOn))));
      }
    }
    return kinds;
  }

  /** What today's grammar does with these texts. */
  String done(String texts) {
    return predicate.replace("%s", texts);
  }
}
