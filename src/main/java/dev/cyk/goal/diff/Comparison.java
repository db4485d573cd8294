package dev.cyk.goal.diff;

import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a search for differences found. With no witness, the languages may still differ.
 *
 * @param witnesses in the order of today's grammar
 * @param changedRules the rules that differ in more than their name and layout, and were aimed at
 * @param unreachedRules those that differ, but that no sentence uses
 * @param texts how many texts were run on both versions
 * @param exhaustive each sentence of at most so many terminals was among them; -1 for none
 */
record Comparison(
    List<Witness> witnesses,
    List<String> changedRules,
    List<String> unreachedRules,
    int texts,
    int exhaustive) {
  /** The result of no search. */
  public static final Comparison NONE = new Comparison(List.of(), List.of(), List.of(), 0, -1);

  /**
   * A text that a start rule derives in just one version.
   *
   * @param rejectAt where today's version rejects it, or 0 if it is newly accepted
   */
  record Witness(String start, String text, int rejectAt, Cause cause) {
    public boolean widens() {
      return rejectAt == 0;
    }
  }

  /**
   * The change that a witness shows.
   *
   * @param edit what happened to the rule, in words
   * @param inBaseline whether the place is in the baseline, since today's grammar has none for it
   * @param through a rule inside the change that only one version has; else empty
   */
  record Cause(String rule, Span place, boolean inBaseline, String edit, String through) {}

  /** The changed rules that no witness is put down to. */
  public List<String> quietRules() {
    Set<String> blamed =
        witnesses.stream().map(witness -> witness.cause.rule).collect(Collectors.toSet());
    return changedRules.stream().filter(rule -> !blamed.contains(rule)).toList();
  }

  /** This and the result for another start rule, less its witnesses for the same causes. */
  public Comparison and(Comparison other) {
    List<Witness> all = new ArrayList<>(witnesses);
    for (Witness witness : other.witnesses) {
      if (witnesses.stream()
          .noneMatch(
              known -> known.widens() == witness.widens() && known.cause.equals(witness.cause))) {
        all.add(witness);
      }
    }
    return new Comparison(
        all,
        Stream.concat(changedRules.stream(), other.changedRules.stream()).distinct().toList(),
        unreachedRules.stream().filter(other.unreachedRules::contains).toList(),
        texts + other.texts,
        Math.min(exhaustive, other.exhaustive));
  }

  /** The witnesses that are newly accepted, or those that no longer are. */
  public List<Witness> witnesses(boolean widening) {
    return witnesses.stream().filter(witness -> witness.widens() == widening).toList();
  }
}
