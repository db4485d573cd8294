package dev.cyk.goal.diff;

import dev.cyk.text.Span;
import dev.cyk.tree.ParseTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a search for differences found. With no witness, the languages may still differ.
 *
 * @param witnesses in the order of today's grammar
 * @param changedRules the rules that differ in more than their name and layout, and were aimed at
 * @param unreachedRules those that differ, but that no sentence uses
 * @param texts how many texts were run on both versions
 * @param trees of how many the trees were compared
 * @param exhaustive each sentence of at most so many terminals was among them; -1 for none
 * @param remarks sentences on what else the search met
 */
record Comparison(
    List<Witness> witnesses,
    List<String> changedRules,
    List<String> unreachedRules,
    int texts,
    int trees,
    int exhaustive,
    List<String> remarks) {
  /** The result of no search. */
  public static final Comparison NONE =
      new Comparison(List.of(), List.of(), List.of(), 0, 0, -1, List.of());

  /**
   * A text that a start rule derives in just one version, or in two ways.
   *
   * @param rejectAt where today's version rejects it, or 0 if it accepts
   * @param reparsing null unless both accept it
   */
  record Witness(
      String start, String text, int rejectAt, Cause cause, @Nullable Reparsing reparsing) {
    Finding finding() {
      return reparsing != null
          ? Finding.REPARSING
          : rejectAt == 0 ? Finding.WIDENING : Finding.NARROWING;
    }
  }

  /**
   * What the two versions make of one part of a text.
   *
   * @param whole today's tree, if it only lacks a node, which no node line can say
   */
  record Reparsing(Claim now, Claim before, @Nullable ParseTree whole) {
    List<String> names() {
      return List.of(now.name, before.name);
    }
  }

  /**
   * A node between two UTF-16 offsets.
   *
   * @param certain false if only some trees of an ambiguous text have it
   */
  record Claim(String name, int start, int end, boolean certain) {}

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
              known -> known.finding() == witness.finding() && known.cause.equals(witness.cause))) {
        all.add(witness);
      }
    }
    return new Comparison(
        all,
        Stream.concat(changedRules.stream(), other.changedRules.stream()).distinct().toList(),
        unreachedRules.stream().filter(other.unreachedRules::contains).toList(),
        texts + other.texts,
        trees + other.trees,
        Math.min(exhaustive, other.exhaustive),
        Stream.concat(remarks.stream(), other.remarks.stream()).toList());
  }

  List<Witness> witnesses(Finding kind) {
    return witnesses.stream().filter(witness -> witness.finding() == kind).toList();
  }
}
