package dev.cyk.goal.diff;

import dev.cyk.chart.Acceptor;
import dev.cyk.goal.diff.Comparison.Witness;
import dev.cyk.goal.diff.TrialWriter.Target;
import dev.cyk.grammar.Rule;
import dev.cyk.sample.StepCounter;
import dev.cyk.sample.TrialRunner;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/**
 * Searches for texts on which two versions of a grammar disagree. Each stage has a share of the
 * steps, so a large grammar is searched less deeply, not for longer.
 */
final class Differ {
  /** The steps of a search, unless the user gives a number. */
  public static final long DEFAULT_STEPS = 6_000_000;

  /** A random stage ends after so many tries in a row that gave no new text. */
  private static final int MOST_REPEATS = 500;

  private static final int CONTEXTS = 16;

  private final StepCounter effort = new StepCounter();
  private final GrammarVersion baseline;
  private final GrammarVersion today;
  private final Random random;
  private final long steps;

  public Differ(Acceptor before, Acceptor after, Limits limits, long seed, long steps) {
    this.steps = steps;
    Renames renames = new Renames(before.language(), after.language());
    baseline = new GrammarVersion(false, new TrialRunner(before, limits, effort), renames);
    today = new GrammarVersion(true, new TrialRunner(after, limits, effort), renames);
    RuleLayer.compare(
        baseline.syntax, today.syntax, renames, baseline.isOrdered() && today.isOrdered());
    RuleLayer.compare(baseline.lexical, today.lexical, renames, false);
    random = new Random(seed);
  }

  /** Runs the search. The known texts, such as a suite's cases, are tried as well. */
  public Comparison compare(Iterable<String> known) {
    VerdictTrials verdicts = new VerdictTrials(baseline, today);
    int exhaustive = searchVerdicts(verdicts, known);
    TreeTrials trees = new TreeTrials(baseline, today);
    searchTrees(trees, known);
    List<Witness> witnesses = new ArrayList<>(verdicts.witnesses(steps));
    witnesses.addAll(trees.witnesses(steps));
    return result(witnesses, verdicts.count(), trees, exhaustive);
  }

  /** Returns the length up to which each kind of sentence was tried. */
  private int searchVerdicts(Trials trials, Iterable<String> known) {
    List<TrialWriter> sides = sides(trials);
    List<Target> targets = sides.stream().flatMap(side -> side.targets().stream()).toList();
    shareOut(targets, 10, (target, goOn) -> target.near(1, goOn));
    shareOut(sides, 12, TrialWriter::sweepTokens);
    shareOut(targets, 12, Target::far);
    shareOut(sides, 10, TrialWriter::sweepExclusions);
    shareOut(open(targets, trials), 10, (target, goOn) -> target.near(CONTEXTS, goOn));
    for (int round = 0; round < 3; round++) {
      untilShown(targets, trials, 10, (target, goOn) -> repeat(trials, target::atRandom, goOn));
    }
    shareOut(sides, 8, TrialWriter::sweepAlternatives);
    shareOut(sides, 8, (side, goOn) -> repeat(trials, side::anywhere, goOn));
    runAll(trials, known, steps / 20);
    return enumerate(trials, steps / 40);
  }

  /** A tree costs far more than a verdict, so each change is left as soon as it has shown. */
  private void searchTrees(Trials trials, Iterable<String> known) {
    List<TrialWriter> sides = sides(trials);
    List<Target> preferences = sides.get(0).preferences();
    List<Target> edits = sides.stream().flatMap(side -> side.targets().stream()).toList();
    for (List<Target> targets : List.of(preferences, edits)) {
      untilShown(targets, trials, 10, (target, goOn) -> target.near(1, goOn));
      untilShown(targets, trials, 15, Target::nested);
      untilShown(targets, trials, 10, Target::far);
      untilShown(targets, trials, 10, (target, goOn) -> target.near(CONTEXTS, goOn));
      untilShown(targets, trials, 10, (target, goOn) -> repeat(trials, target::atRandom, goOn));
    }
    shareOut(sides, 10, TrialWriter::sweepTokens);
    runAll(trials, known, steps / 10);
    shareOut(sides, 5, TrialWriter::sweepAlternatives);
    shareOut(sides, 5, (side, goOn) -> repeat(trials, side::anywhere, goOn));
    enumerate(trials, steps / 50);
  }

  private List<TrialWriter> sides(Trials trials) {
    return List.of(
        new TrialWriter(today, baseline, trials, random),
        new TrialWriter(baseline, today, trials, random));
  }

  private void runAll(Trials trials, Iterable<String> known, long allowed) {
    Iterator<String> texts = known.iterator();
    for (BooleanSupplier goOn = within(allowed); goOn.getAsBoolean() && texts.hasNext(); ) {
      trials.run(texts.next());
    }
  }

  private int enumerate(Trials trials, long each) {
    return Math.min(
        new Enumeration(today, baseline, trials, each).run(),
        new Enumeration(baseline, today, trials, each).run());
  }

  private static List<Target> open(List<Target> targets, Trials trials) {
    return targets.stream().filter(target -> !trials.hasWitness(target.change)).toList();
  }

  private void untilShown(
      List<Target> targets, Trials trials, int percent, BiConsumer<Target, BooleanSupplier> work) {
    shareOut(
        open(targets, trials),
        percent,
        (target, goOn) ->
            work.accept(target, () -> goOn.getAsBoolean() && !trials.hasWitness(target.change)));
  }

  /** Gives each job an even part of what is left of a percentage of the steps. */
  private <T> void shareOut(List<T> jobs, int percent, BiConsumer<T, BooleanSupplier> work) {
    long end = effort.spent() + steps / 100 * percent;
    // Each job does a little however small its part, but not when all is spent three times over.
    BooleanSupplier tolerable = within(steps / 100 * percent * 3);
    for (int i = 0; i < jobs.size() && tolerable.getAsBoolean(); i++) {
      work.accept(jobs.get(i), within((end - effort.spent()) / (jobs.size() - i)));
    }
  }

  private BooleanSupplier within(long allowed) {
    long end = effort.spent() + allowed;
    return () -> effort.spent() < end;
  }

  private static void repeat(Trials trials, Runnable trial, BooleanSupplier goOn) {
    for (int repeats = 0; repeats < MOST_REPEATS && goOn.getAsBoolean(); ) {
      int before = trials.count();
      trial.run();
      repeats = trials.count() > before ? 0 : repeats + 1;
    }
  }

  private Comparison result(List<Witness> witnesses, int texts, TreeTrials trees, int exhaustive) {
    List<Source> sources = today.judge.acceptor().language().sources();
    witnesses.sort(
        Comparator.comparing((Witness witness) -> witness.cause().inBaseline())
            .thenComparingInt(witness -> sources.indexOf(witness.cause().place().source()))
            .thenComparingInt(witness -> witness.cause().place().start())
            .thenComparingInt(witness -> witness.text().length()));
    Set<String> changed = new LinkedHashSet<>();
    Set<String> unreached = new LinkedHashSet<>();
    for (GrammarVersion version : List.of(today, baseline)) {
      for (RuleLayer layer : List.of(version.syntax, version.lexical)) {
        layer.changes.forEach(change -> changed.add(version.nameToday(change.rule().name())));
        layer.preferences.forEach(change -> changed.add(change.rule().name()));
        layer.unreached.forEach(rule -> unreached.add(version.nameToday(rule)));
      }
    }
    // A rule that is only ever excluded is in no sentence, but was searched.
    Acceptor acceptor = today.judge.acceptor();
    acceptor.language().written().reachableFrom(List.of(acceptor.startRule().name())).stream()
        .map(Rule::name)
        .filter(unreached::contains)
        .forEach(changed::add);
    unreached.removeAll(changed);
    return new Comparison(
        witnesses,
        List.copyOf(changed),
        List.copyOf(unreached),
        texts,
        trees.compared(),
        exhaustive,
        trees.remarks());
  }
}
