package dev.cyk.change;

import dev.cyk.chart.Forest;
import dev.cyk.chart.Recogniser;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Lazy;
import dev.cyk.lexing.Tokens;
import dev.cyk.search.RuleGraph;
import dev.cyk.search.TrialRunner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One version's rules over terminals, or its lexical rules, with what is changed in them. */
final class RuleLayer {
  final Grammar grammar;

  /**
   * The edits, whether a sentence can take them or not. Only the current layer has those of other
   * kinds than derivation.
   */
  final List<Change> changes = new ArrayList<>();

  final MergedRules merged;
  private final Lazy<RuleGraph> graph;
  private final Lazy<Recogniser> recogniser;
  private final Map<List<String>, Optional<EditExperiment>> onTokenTexts = new HashMap<>();

  RuleLayer(
      Grammar grammar,
      MergedRules merged,
      Supplier<RuleGraph> graph,
      Function<MergedRules, Recogniser> recogniser) {
    this.grammar = grammar;
    this.merged = merged;
    this.graph = new Lazy<>(graph);
    this.recogniser = new Lazy<>(() -> recogniser.apply(merged));
  }

  /**
   * Finds the edits, in both versions.
   *
   * @param ordered whether both prefer an earlier alternative
   */
  static void compare(
      RuleLayer baseline,
      RuleLayer today,
      Renames renames,
      boolean ordered,
      @Nullable ChoiceEdits choices) {
    Map<String, Integer> numbers = new HashMap<>();
    ExpressionShapes before = new ExpressionShapes(baseline.grammar, renames::today, numbers);
    ExpressionShapes after = new ExpressionShapes(today.grammar, name -> name, numbers);
    for (Rule rule : today.grammar.rules()) {
      Rule old = baseline.grammar.rule(renames.inBaseline(rule.name()));
      if (old != null && rule.kind() != Rule.Kind.HELPER) {
        boolean isCopy = after.isCopy(rule.body(), before, old.body());
        if (!isCopy) {
          today.changes.addAll(new RuleDiff(true, rule, after, before, today.merged).against(old));
          baseline.changes.addAll(
              new RuleDiff(false, old, before, after, baseline.merged).against(rule));
        }
        if (ordered && !(isCopy && choices == null && PreferenceDiff.haveSameMarks(rule, old))) {
          today.changes.addAll(PreferenceDiff.ofOrder(rule, after, old, before, choices));
        } else if (!ordered && (today.grammar.hasWeights() || baseline.grammar.hasWeights())) {
          today.changes.addAll(PreferenceDiff.ofWeights(rule, after, old, before));
        }
      }
    }
  }

  RuleGraph graph() {
    return graph.get();
  }

  /** For the merged rules. */
  Recogniser recogniser() {
    return recogniser.get();
  }

  /** The edits of one kind that a sentence can take. */
  List<Change> reached(Change.Kind kind) {
    return changes.stream().filter(change -> change.kind == kind && isReached(change)).toList();
  }

  boolean isReached(Change change) {
    return graph().part(change.anchor) != null;
  }

  /** The experiment on some terminals, or null if a rule does not derive them within the limits. */
  @Nullable EditExperiment experiment(String rule, Tokens tokens, TrialRunner judge) {
    int start = recogniser().grammar().source().indexOf(rule);
    Forest forest =
        start < 0
            ? null
            : judge.attempt(
                judge.limits().steps(), budget -> recogniser().forest(start, tokens, budget));
    return forest == null || forest.root() == Forest.NONE
        ? null
        : new EditExperiment(merged, forest, judge.effort());
  }

  /** The same on the text of a token, which recurs in many sentences. */
  @Nullable EditExperiment experiment(String rule, String text, TrialRunner judge) {
    return onTokenTexts
        .computeIfAbsent(
            List.of(rule, text),
            absent ->
                Optional.ofNullable(
                        judge.attempt(budget -> new CharacterLexer().tokenize(text, budget)))
                    .map(characters -> experiment(rule, characters, judge)))
        .orElse(null);
  }
}
