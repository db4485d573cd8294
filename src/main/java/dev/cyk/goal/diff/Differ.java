package dev.cyk.goal.diff;

import dev.cyk.chart.Acceptor;
import dev.cyk.goal.diff.Comparison.Witness;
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
  private final Trials trials;
  private final List<TrialWriter> sides;
  private final long steps;

  public Differ(Acceptor before, Acceptor after, Limits limits, long seed, long steps) {
    this.steps = steps;
    Renames renames = new Renames(before.language(), after.language());
    baseline = new GrammarVersion(false, new TrialRunner(before, limits, effort), renames);
    today = new GrammarVersion(true, new TrialRunner(after, limits, effort), renames);
    RuleLayer.compare(baseline.syntax, today.syntax, renames);
    RuleLayer.compare(baseline.lexical, today.lexical, renames);
    trials = new Trials(baseline, today);
    Random random = new Random(seed);
    sides =
        List.of(
            new TrialWriter(today, baseline, trials, random),
            new TrialWriter(baseline, today, trials, random));
  }

  /** Runs the search. The known texts, such as a suite's cases, are tried as well. */
  public Comparison compare(Iterator<String> known) {
    List<TrialWriter.Target> targets =
        sides.stream().flatMap(side -> side.targets().stream()).toList();
    shareOut(targets, 10, (target, goOn) -> target.near(1, goOn));
    shareOut(sides, 12, TrialWriter::sweepTokens);
    shareOut(targets, 12, TrialWriter.Target::far);
    shareOut(sides, 10, TrialWriter::sweepExclusions);
    shareOut(open(targets), 10, (target, goOn) -> target.near(CONTEXTS, goOn));
    for (int round = 0; round < 3; round++) {
      shareOut(
          open(targets),
          10,
          (target, goOn) ->
              repeat(
                  target::atRandom,
                  () -> goOn.getAsBoolean() && !trials.hasWitness(target.change)));
    }
    shareOut(sides, 8, TrialWriter::sweepAlternatives);
    shareOut(sides, 8, (side, goOn) -> repeat(side::anywhere, goOn));
    for (BooleanSupplier goOn = within(steps / 20); goOn.getAsBoolean() && known.hasNext(); ) {
      trials.run(known.next());
    }
    int exhaustive =
        Math.min(
            new Enumeration(today, baseline, trials, steps / 40).run(),
            new Enumeration(baseline, today, trials, steps / 40).run());
    return result(exhaustive);
  }

  private List<TrialWriter.Target> open(List<TrialWriter.Target> targets) {
    return targets.stream().filter(target -> !trials.hasWitness(target.change)).toList();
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

  private void repeat(Runnable trial, BooleanSupplier goOn) {
    for (int repeats = 0; repeats < MOST_REPEATS && goOn.getAsBoolean(); ) {
      int before = trials.count();
      trial.run();
      repeats = trials.count() > before ? 0 : repeats + 1;
    }
  }

  private Comparison result(int exhaustive) {
    List<Source> sources = today.judge.acceptor().language().sources();
    List<Witness> witnesses = new ArrayList<>(trials.witnesses(steps));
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
        witnesses, List.copyOf(changed), List.copyOf(unreached), trials.count(), exhaustive);
  }
}
