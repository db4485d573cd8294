package dev.cyk.change;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.check.ProjectParser;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Tokens;
import dev.cyk.search.StepCounter;
import dev.cyk.search.TrialCounts;
import dev.cyk.search.TrialRunner;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The baseline and the current grammar from one start rule each, with the edits between them. */
final class VersionsUnderTest {
  /**
   * One version from one start rule.
   *
   * @param parser its generated parser, if the suite runs one
   */
  record Side(Acceptor acceptor, @Nullable ProjectParser parser) {}

  final StepCounter effort = new StepCounter();
  final TrialCounts counts = new TrialCounts();
  final GrammarVersion baseline;
  final GrammarVersion current;
  final @Nullable ChoiceEdits choices;

  /**
   * Compares the rules.
   *
   * @param sameTokens whether the lexers are proved to give the same tokens
   */
  VersionsUnderTest(Side before, Side after, Renames renames, boolean sameTokens, Limits limits) {
    baseline =
        new GrammarVersion(
            false,
            new TrialRunner(before.acceptor, limits, effort, counts),
            before.parser,
            renames);
    current =
        new GrammarVersion(
            true, new TrialRunner(after.acceptor, limits, effort, counts), after.parser, renames);
    baseline.mergeWith(current);
    current.mergeWith(baseline);
    choices = ChoiceEdits.of(current, baseline);
    boolean generated = baseline.isOrdered() && current.isOrdered();
    RuleLayer.compare(baseline.syntax(), current.syntax(), renames, generated, choices);
    if (choices != null) {
      choices.addTo(current.syntax().changes);
    }
    if (!sameTokens) {
      RuleLayer.compare(baseline.lexical(), current.lexical(), renames, false, null);
    }
    if (generated && !sameTokens) {
      addUnmodelled(baseline.lexical(), current.lexical());
      addMovedTokens();
    }
    if (generated && after.parser != null) {
      addUnmodelled(baseline.syntax(), current.syntax());
    }
  }

  GrammarVersion side(boolean isCurrent) {
    return isCurrent ? current : baseline;
  }

  GrammarVersion other(GrammarVersion version) {
    return side(!version.isCurrent);
  }

  /** Whether both have tokens, or both read characters. If not, no edit can be undone alone. */
  boolean haveOneMode() {
    return baseline.judge.readsCharacters() == current.judge.readsCharacters();
  }

  boolean haveOneStart() {
    return baseline.currentName(baseline.start().name()).equals(current.start().name());
  }

  boolean runLexerCode() {
    return Stream.of(baseline, current)
        .map(version -> version.judge.lexer())
        .anyMatch(lexer -> !lexer.withoutCode().equals(lexer));
  }

  /** The edits in all layers, those of the current grammar first. */
  List<Change> changes() {
    return Stream.of(current, baseline)
        .flatMap(version -> Stream.of(version.syntax(), version.lexical()))
        .flatMap(layer -> layer.changes.stream())
        .toList();
  }

  /** By their current names. */
  Set<String> editedRules() {
    return changes().stream().map(this::ruleOf).collect(Collectors.toSet());
  }

  /** Leaves out a text if none of its derivations has an edited rule, so its tree is not needed. */
  Stream<String> mayUseAnEditedRule(List<String> texts) {
    Set<String> edited = editedRules();
    return texts.stream()
        .filter(text -> mayUse(current, text, edited) || mayUse(baseline, text, edited));
  }

  private static boolean mayUse(GrammarVersion version, String text, Set<String> rules) {
    Tokens tokens = version.judge.tokenize(text);
    Forest forest = tokens == null ? null : version.judge.forest(tokens);
    return forest == null
        || forest.usedProductions().stream()
            .mapToObj(id -> forest.grammar().rule(forest.grammar().productions().get(id).head()))
            .anyMatch(rule -> rules.contains(version.currentName(rule.name())));
  }

  /** The edits to which tree is preferred. */
  List<Change> preferences() {
    return current.syntax().changes.stream()
        .filter(change -> change.kind == Change.Kind.PREFERENCE)
        .toList();
  }

  /** The current name of the rule that an edit is in. */
  String ruleOf(Change change) {
    return side(change.inCurrent).currentName(change.rule.name());
  }

  private void addUnmodelled(RuleLayer before, RuleLayer now) {
    RuleTexts oldTexts = new RuleTexts(baseline.judge.acceptor().language());
    RuleTexts texts = new RuleTexts(current.judge.acceptor().language());
    Set<String> edited = editedRules();
    for (Rule rule : now.grammar.rules()) {
      Rule old = before.grammar.rule(current.nameInOther(rule.name()));
      String words =
          old == null || !rule.isAuthored()
              ? null
              : texts.edit(
                  rule, oldTexts, old, edited.contains(rule.name()), baseline::currentName);
      boolean isCovered =
          old != null
              && now.equals(current.syntax())
              && edited.contains(rule.name())
              && !texts.replacesCode(rule, oldTexts, old);
      if (words != null && !isCovered) {
        now.changes.add(Change.unmodelled(rule, words));
      }
    }
  }

  /** The first of two lexer rules wins a tie, so a token's place among the others is part of it. */
  private void addMovedTokens() {
    List<Rule> now = current.tokens.tokenRules();
    List<String> before =
        baseline.tokens.tokenRules().stream()
            .map(rule -> baseline.currentName(rule.name()))
            .toList();
    int[] partners = Alignment.of(now.stream().map(Rule::name).toList(), before);
    Set<String> known = Set.copyOf(before);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] < 0 && known.contains(now.get(i).name())) {
        String words =
            i + 1 < now.size()
                    && (i == 0
                        || before.indexOf(now.get(i).name())
                            > before.indexOf(now.get(i + 1).name()))
                ? "moved before " + now.get(i + 1).name()
                : "moved after " + now.get(i - 1).name();
        current
            .lexical()
            .changes
            .add(Change.ofPreference(now.get(i), now.get(i).body(), List.of(), words));
      }
    }
  }
}
