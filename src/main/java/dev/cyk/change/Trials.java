package dev.cyk.change;

import dev.cyk.finding.FindingKind;
import dev.cyk.finding.Witness;
import dev.cyk.search.Sample;
import dev.cyk.search.Shrinker;
import dev.cyk.search.Trial;
import dev.cyk.search.TrialRunner;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs texts on both versions, and keeps the best witness for each edit and direction. */
abstract class Trials {
  /** The most witnesses for one edit, each through another rule. */
  private static final int MOST_PER_CHANGE = 6;

  /**
   * One way in which the versions differ on a text.
   *
   * @param reasons those that get this text as a witness
   * @param together all its reasons
   */
  record Disagreement(
      FindingKind kind, Witness witness, List<Reason> reasons, List<Reason> together) {}

  private record Key(FindingKind kind, Reason.EditKey edit, String through) {
    static Key of(FindingKind kind, Reason reason) {
      return new Key(kind, reason.key(), reason.cause().through());
    }
  }

  /** A witness with fewer reasons shows each more clearly, and more so if it needs this one. */
  private static final Comparator<ChangeWitness> CLEAREST =
      Comparator.comparingInt(
              (ChangeWitness one) ->
                  one.kind() == FindingKind.REPARSING ? 0 : one.together().size())
          .thenComparing(one -> !one.reason().needed());

  final VersionsUnderTest versions;

  /** Whether each text got a verdict from both versions. */
  private final Map<String, Boolean> tried = new HashMap<>();

  private final Map<Key, ChangeWitness> best = new LinkedHashMap<>();
  private final Map<Change, Integer> witnessed = new HashMap<>();
  private final Map<Change, Set<FindingKind>> directions = new HashMap<>();
  private long judged;
  private int accepted;
  private @Nullable Diagnostic crash;

  Trials(VersionsUnderTest versions) {
    this.versions = versions;
  }

  /** How the versions differ on a text that at least one of them accepts. */
  abstract List<Disagreement> compare(TrialRunner.Ruling now, TrialRunner.Ruling before);

  /** Whether an edit may still have a witness of a kind that it lacks. */
  boolean isOpen(TrialWriter.Target target) {
    return shownFor(target.change).isEmpty();
  }

  final void run(@Nullable Sample sample) {
    if (sample != null) {
      run(sample.text());
    }
  }

  final void run(String text) {
    versions.effort.spend(5);
    Boolean known = tried.get(text);
    if (known == null) {
      Trial before = versions.baseline.judge.run(text);
      Trial now = versions.current.judge.run(text);
      known = before instanceof TrialRunner.Ruling && now instanceof TrialRunner.Ruling;
      tried.put(text, known);
      record(text, now, before);
    }
    judged += known ? 1 : 0;
  }

  /** How many different texts were run. */
  final int count() {
    return tried.size();
  }

  /** How often a text got a verdict from both versions, repeats included. */
  final long judged() {
    return judged;
  }

  /** How many of the judged texts either version accepts. */
  final int accepted() {
    return accepted;
  }

  /**
   * The warning for the first text that the baseline accepts, and on which the current lexer
   * crashes.
   */
  final @Nullable Diagnostic crash() {
    return crash;
  }

  /** The directions in which an edit has a witness. */
  final Set<FindingKind> shownFor(Change change) {
    return directions.getOrDefault(change, Set.of());
  }

  /** The witnesses, shrunk within about so many steps in all. */
  final List<ChangeWitness> witnesses(long steps) {
    long each = Math.max(150_000, Math.min(1_000_000, steps / Math.max(1, best.size())));
    List<ChangeWitness> all = new ArrayList<>();
    best.forEach(
        (key, found) ->
            all.add(
                all.stream()
                    .filter(
                        earlier ->
                            earlier.kind() == key.kind
                                && earlier.together().stream()
                                    .anyMatch(reason -> Key.of(key.kind, reason).equals(key)))
                    .map(earlier -> again(earlier.witness().text(), key, found))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseGet(() -> shrunk(key, found, each))));
    return all;
  }

  private void record(String text, Trial current, Trial baseline) {
    if (current instanceof TrialRunner.Ruling now
        && baseline instanceof TrialRunner.Ruling before) {
      if (now.accepted() || before.accepted()) {
        accepted++;
        witnessesOf(now, before).forEach(this::keep);
      }
    } else if (crash == null
        && baseline.end() == Trial.End.ACCEPTED
        && current.end() == Trial.End.CRASHED) {
      Diagnostic reason = ((Trial.Unjudged) current).reason();
      crash =
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              "the baseline accepts "
                  + Visible.quoted(Visible.shortened(text, 60))
                  + ", which now gets no verdict: "
                  + reason.message(),
              reason.span(),
              reason.help());
    }
  }

  private List<ChangeWitness> witnessesOf(TrialRunner.Ruling now, TrialRunner.Ruling before) {
    return compare(now, before).stream()
        .flatMap(
            one ->
                one.reasons.stream()
                    .map(reason -> new ChangeWitness(one.kind, one.witness, reason, one.together)))
        .toList();
  }

  private void keep(ChangeWitness fresh) {
    Key key = Key.of(fresh.kind(), fresh.reason());
    Change change = fresh.reason().change();
    if (best.containsKey(key)
        || change == null
        || witnessed.merge(change, 1, Integer::sum) <= MOST_PER_CHANGE
        || key.through.isEmpty()) {
      Comparator<ChangeWitness> order =
          CLEAREST.thenComparingInt(one -> one.witness().text().length());
      best.merge(key, fresh, (known, other) -> order.compare(other, known) < 0 ? other : known);
    }
    for (Reason reason : fresh.together()) {
      if (reason.change() != null) {
        directions
            .computeIfAbsent(reason.change(), absent -> EnumSet.noneOf(FindingKind.class))
            .add(fresh.kind());
      }
    }
  }

  private ChangeWitness shrunk(Key key, ChangeWitness found, long steps) {
    GrammarVersion accepting = versions.side(key.kind != FindingKind.NARROWING);
    ChangeWitness[] shortest = {found};
    new Shrinker(
            accepting.judge,
            accepting.sampler().texts(),
            found.witness().text(),
            text -> {
              ChangeWitness shorter = again(text, key, shortest[0]);
              shortest[0] = shorter != null ? shorter : shortest[0];
              return shorter != null;
            },
            steps)
        .shrink();
    return shortest[0];
  }

  /** What a text shows of the same edit, unless that is less clear than what is known. */
  private @Nullable ChangeWitness again(String text, Key key, ChangeWitness known) {
    boolean narrows = key.kind == FindingKind.NARROWING;
    TrialRunner.Ruling first = versions.side(!narrows).judge.rule(text);
    TrialRunner.Ruling second =
        first != null && first.accepted() ? versions.side(narrows).judge.rule(text) : null;
    if (first == null || second == null) {
      return null;
    }
    return (narrows ? witnessesOf(second, first) : witnessesOf(first, second))
        .stream()
            .filter(
                one ->
                    Key.of(one.kind(), one.reason()).equals(key)
                        && CLEAREST.compare(one, known) <= 0)
            .findFirst()
            .orElse(null);
  }
}
