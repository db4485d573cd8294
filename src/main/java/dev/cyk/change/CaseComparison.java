package dev.cyk.change;

import dev.cyk.finding.FindingKind;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.Expectation;
import dev.cyk.fixture.Modifier;
import dev.cyk.fixture.NodeLine;
import dev.cyk.search.KnownCases;
import dev.cyk.search.TrialRunner;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a suite's cases on both versions.
 *
 * @param sameLanguage whether it is proved that no verdict differs
 */
record CaseComparison(
    VersionsUnderTest versions, VerdictTrials verdicts, TreeTrials trees, boolean sameLanguage) {
  /** How a case that holds tells the versions apart, if it does. */
  List<ShowingCase> of(KnownCases.Known known) {
    Case subject = known.subject();
    boolean derives = subject.expectation() == Expectation.ACCEPT || subject.is(Modifier.SEMANTIC);
    boolean pins = !subject.nodes().isEmpty() || subject.tree() != null;
    TrialRunner.Ruling before =
        sameLanguage && !pins && versions.current.parser == null
            ? null
            : versions.baseline.judge.ruleInFull(known.text());
    if (before == null
        || (before.accepted() == derives
            && !(derives && (pins || versions.current.parser != null)))) {
      return List.of();
    }
    TrialRunner.Ruling now = versions.current.judge.ruleInFull(known.text());
    if (now == null) {
      return List.of();
    }
    List<Trials.Disagreement> found = new ArrayList<>(verdicts.compare(now, before));
    if (subject.tree() != null || versions.current.parser != null) {
      trees.compare(now, before).stream()
          .filter(one -> one.kind() != FindingKind.REPARSING || subject.tree() != null)
          .forEach(found::add);
    }
    for (NodeLine line : subject.nodes()) {
      found.addAll(trees.compare(now, before, PinnedNode.of(line, subject, versions.current)));
    }
    return found.stream()
        .map(one -> new ShowingCase(known, one.kind(), one.witness(), one.together()))
        .toList();
  }
}
