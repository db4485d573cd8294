package dev.cyk.change;

import dev.cyk.change.TrialWriter.Target;
import dev.cyk.proof.Proof;
import dev.cyk.search.KnownCases;
import dev.cyk.search.SearchOptions;
import dev.cyk.search.Stages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Searches for texts on which two versions of a grammar disagree: first in their verdicts, then in
 * their trees, each with all the steps. It leaves out what a proof has settled.
 */
final class Differ {
  private static final int CONTEXTS = 16;

  /**
   * From so many edits on, counted in both versions, the search for their trees gets all its steps.
   */
  private static final int FULL_SHARE = 10;

  private final VersionsUnderTest versions;
  private final Proof proof;
  private final Stages stages;
  private final Random random;
  private final VerdictTrials verdicts;
  private final TreeTrials trees;

  /** The edits at which some text was judged, and those at which some could not be. */
  private final Set<Change> judged = new HashSet<>();

  private final Set<Change> unjudged = new LinkedHashSet<>();

  Differ(VersionsUnderTest versions, Proof proof, SearchOptions options) {
    this.versions = versions;
    this.proof = proof;
    stages = new Stages(versions.effort, options.steps());
    random = new Random(options.seed());
    verdicts = new VerdictTrials(versions, proof);
    trees = new TreeTrials(versions);
  }

  /**
   * Runs the search. Cases come last, and one that shows a change is not searched, so that adding
   * such a case never makes the search find another.
   *
   * @param known texts to try as well, such as a suite's cases
   * @param holding the cases that pass and may show a change
   */
  Comparison compare(List<String> known, List<KnownCases.Known> holding) {
    boolean searchesTrees =
        !(versions.current.parser == null ? proof.sameTrees() : proof.sameParser());
    int exhaustive = proof.sameLanguage() ? -1 : searchVerdicts();
    if (searchesTrees) {
      searchTrees();
    }
    CaseComparison cases = new CaseComparison(versions, verdicts, trees, proof.sameLanguage());
    List<ShowingCase> showing = holding.stream().flatMap(one -> cases.of(one).stream()).toList();
    Set<String> shown = showing.stream().map(one -> one.known().text()).collect(Collectors.toSet());
    List<String> texts = known.stream().filter(text -> !shown.contains(text)).toList();
    runAll(verdicts, proof.sameLanguage() ? Stream.of() : texts.stream(), 5);
    if (searchesTrees) {
      boolean anyText = !differsOnlyInEdits() || versions.current.parser != null;
      runAll(trees, anyText ? texts.stream() : versions.mayUseAnEditedRule(texts), 7);
    }
    List<ChangeWitness> witnesses = new ArrayList<>(verdicts.witnesses(stages.steps()));
    witnesses.addAll(trees.witnesses(stages.steps()));
    unjudged.removeAll(judged);
    return new Comparison(
        witnesses,
        showing,
        ChangedRules.of(versions, proof, unjudged),
        SearchExtent.of(versions, verdicts, trees, exhaustive),
        List.of(proof));
  }

  /** Returns the length up to which each kind of sentence was tried. */
  private int searchVerdicts() {
    List<TrialWriter> sides = new ArrayList<>(sides(verdicts));
    // A witness is a sentence of just one version, but an edited token shows from either.
    sides.removeIf(
        side ->
            proof.sameTokens() && (side.isCurrent() ? proof.nothingGained() : proof.nothingLost()));
    List<Target> targets =
        sides.stream()
            .flatMap(side -> side.targets().stream())
            .filter(target -> !proof.harmless().contains(versions.ruleOf(target.change)))
            .toList();
    List<TrialWriter> lexers = proof.sameTokens() ? List.of() : sides;
    tryRefusedTexts();
    aim(targets, verdicts, stages, 9, (target, goOn) -> target.near(1, goOn));
    stages.shareOut(lexers, 2, (side, goOn) -> side.follow(proof.leads(), goOn));
    runAll(verdicts, proof.leads().stream(), 1);
    stages.shareOut(lexers, 9, TrialWriter::sweepTokens);
    aim(targets, verdicts, stages, 10, Target::far);
    stages.shareOut(sides, 7, TrialWriter::sweepExclusions);
    aim(
        open(targets, verdicts),
        verdicts,
        stages,
        8,
        (target, goOn) -> target.near(CONTEXTS, goOn));
    untilShown(targets, verdicts, stages, 4, Target::beside);
    for (int round = 0; round < 3; round++) {
      untilShown(
          targets,
          verdicts,
          stages,
          8,
          (target, goOn) -> Stages.repeat(target::atRandom, verdicts::count, goOn));
    }
    if (differsOnlyInEdits() && !targets.isEmpty() && open(targets, verdicts).isEmpty()) {
      return -1;
    }
    stages.shareOut(versions.runLexerCode() ? lexers : List.of(), 2, TrialWriter::sweepNeighbours);
    stages.shareOut(sides, 7, TrialWriter::sweepAlternatives);
    stages.shareOut(sides, 7, (side, goOn) -> Stages.repeat(side::anywhere, verdicts::count, goOn));
    return enumerate(verdicts, 5);
  }

  /**
   * An edit can also misguide a choice in a rule that calls its own, so all are searched in the
   * end.
   */
  private void tryRefusedTexts() {
    ChoiceEdits choices = versions.choices;
    if (choices != null) {
      Set<String> edited = versions.editedRules();
      choices.refusedTexts(edited::contains, 4 * stages.steps()).forEach(verdicts::run);
      choices
          .refusedTexts(rule -> !edited.contains(rule), 4 * stages.steps())
          .forEach(verdicts::run);
    }
  }

  /** A tree costs far more than a verdict, so each change is left as soon as it has shown. */
  private void searchTrees() {
    List<TrialWriter> sides = sides(trees);
    List<Target> edits = sides.stream().flatMap(side -> side.targets().stream()).toList();
    aimAtTrees(sides.get(0).preferences(), stages);
    // Few edits of this kind change a tree, and each one that does not uses up what it is given.
    int share = differsOnlyInEdits() ? Math.min(FULL_SHARE, edits.size()) : FULL_SHARE;
    aimAtTrees(edits, new Stages(versions.effort, stages.steps() / FULL_SHARE * share));
    if (differsOnlyInEdits() && versions.current.parser == null) {
      return;
    }
    stages.shareOut(proof.sameTokens() ? List.of() : sides, 7, TrialWriter::sweepTokens);
    stages.shareOut(sides, 4, TrialWriter::sweepAlternatives);
    stages.shareOut(sides, 3, (side, goOn) -> Stages.repeat(side::anywhere, trees::count, goOn));
    enumerate(trees, 3);
  }

  private void aimAtTrees(List<Target> targets, Stages within) {
    untilShown(targets, trees, within, 7, (target, goOn) -> target.near(1, goOn));
    untilShown(targets, trees, within, 10, Target::nested);
    untilShown(targets, trees, within, 7, Target::far);
    untilShown(targets, trees, within, 7, (target, goOn) -> target.near(CONTEXTS, goOn));
    untilShown(
        targets,
        trees,
        within,
        7,
        (target, goOn) -> Stages.repeat(target::atRandom, trees::count, goOn));
  }

  /**
   * Whether each text on which the versions differ goes through a known edit, so that no other need
   * be tried.
   */
  private boolean differsOnlyInEdits() {
    return proof.sameTokens()
        && versions.haveOneMode()
        && versions.haveOneStart()
        && versions.choices == null
        && !versions.changes().isEmpty();
  }

  private List<TrialWriter> sides(Trials trials) {
    return List.of(
        new TrialWriter(versions.current, versions.baseline, trials, random),
        new TrialWriter(versions.baseline, versions.current, trials, random));
  }

  private void runAll(Trials trials, Stream<String> texts, int percent) {
    BooleanSupplier goOn = stages.share(percent);
    texts.takeWhile(text -> goOn.getAsBoolean()).forEach(trials::run);
  }

  private int enumerate(Trials trials, int percent) {
    long each = stages.steps() / 200 * percent;
    return Math.min(
        new Enumeration(versions.current, versions.baseline, trials, each).run(),
        new Enumeration(versions.baseline, versions.current, trials, each).run());
  }

  private static List<Target> open(List<Target> targets, Trials trials) {
    return targets.stream().filter(trials::isOpen).toList();
  }

  private void untilShown(
      List<Target> targets,
      Trials trials,
      Stages within,
      int percent,
      BiConsumer<Target, BooleanSupplier> work) {
    aim(
        open(targets, trials),
        trials,
        within,
        percent,
        (target, goOn) -> work.accept(target, () -> goOn.getAsBoolean() && trials.isOpen(target)));
  }

  private void aim(
      List<Target> targets,
      Trials trials,
      Stages within,
      int percent,
      BiConsumer<Target, BooleanSupplier> work) {
    within.shareOut(
        targets,
        percent,
        (target, goOn) -> {
          long verdictsBefore = trials.judged();
          long failuresBefore = versions.counts.unjudged();
          work.accept(target, goOn);
          if (trials.judged() > verdictsBefore) {
            judged.add(target.change);
          } else if (versions.counts.unjudged() > failuresBefore) {
            unjudged.add(target.change);
          }
        });
  }
}
