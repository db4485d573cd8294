package dev.cyk.goal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The disagreements that are worth shrinking. A lenient parser has thousands, so of those that look
 * alike only the shortest is kept.
 */
final class Suspects {
  /** So many are examined for a crash, or for a reason that the parser gives to sentences alone. */
  private static final int MOST_PER_REASON = 3;

  private final Contest contest;
  private final Locator locator;
  private final Map<List<Object>, Hearing> shortest = new LinkedHashMap<>();

  Suspects(Contest contest, Locator locator) {
    this.contest = contest;
    this.locator = locator;
  }

  void add(Hearing hearing, Object origin) {
    List<Object> looks;
    if (hearing.divergence() == Divergence.LENIENT) {
      Locator.Stop stop = locator.stop(hearing.ruling());
      looks = List.of(stop.found(), stop.expected(), stop.rule() == null ? "" : stop.rule().name());
    } else {
      looks = List.of(hearing.reason(), origin);
    }
    shortest.merge(
        looks,
        hearing,
        (known, other) -> other.text().length() < known.text().length() ? other : known);
  }

  /** The most unlike first, since the steps may not suffice for all. */
  List<Hearing> inOrder() {
    List<Map.Entry<List<Object>, Hearing>> byLength = new ArrayList<>(shortest.entrySet());
    byLength.sort(Comparator.comparingInt(entry -> entry.getValue().text().length()));
    Map<Object, Integer> counts = new HashMap<>();
    Map<Hearing, Integer> ranks = new LinkedHashMap<>();
    for (Map.Entry<List<Object>, Hearing> entry : byLength) {
      Hearing hearing = entry.getValue();
      Object family = entry.getKey().get(0);
      boolean strict = hearing.divergence() == Divergence.STRICT;
      boolean varied = strict ? contest.isSyntaxError(hearing) : hearing.answer().accepted();
      int rank =
          counts.merge(
              strict && varied ? List.of(family, kinds(hearing)) : family, 1, Integer::sum);
      if (varied || rank <= (hearing.answer().endedFork() ? 1 : MOST_PER_REASON)) {
        ranks.put(hearing, rank);
      }
    }
    return ranks.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The kinds of its characters, and roughly its length. */
  private static Object kinds(Hearing hearing) {
    return List.of(
        hearing.text().codePoints().mapToObj(CharacterKinds::of).collect(Collectors.toSet()),
        Integer.highestOneBit(hearing.text().length() / 16));
  }
}
