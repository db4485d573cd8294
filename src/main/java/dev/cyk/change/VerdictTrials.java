package dev.cyk.change;

import dev.cyk.finding.FindingKind;
import dev.cyk.finding.Witness;
import dev.cyk.proof.Proof;
import dev.cyk.search.TrialRunner;
import java.util.List;
import java.util.Set;

/** Looks for texts that just one version accepts. */
final class VerdictTrials extends Trials {
  private final Proof proof;

  VerdictTrials(VersionsUnderTest versions, Proof proof) {
    super(versions);
    this.proof = proof;
  }

  /** An edit of a token can let some texts in and keep others out, whichever version has more. */
  @Override
  boolean isOpen(TrialWriter.Target target) {
    Set<FindingKind> shown = shownFor(target.change);
    return target.lexical
        ? !(shown.contains(FindingKind.WIDENING) || proof.nothingGained())
            || !(shown.contains(FindingKind.NARROWING) || proof.nothingLost())
        : shown.isEmpty();
  }

  @Override
  List<Disagreement> compare(TrialRunner.Ruling now, TrialRunner.Ruling before) {
    if (now.accepted() == before.accepted()) {
      return List.of();
    }
    boolean widens = now.accepted();
    if (versions.side(widens).parserRefuses(now.tokens().text())) {
      return List.of();
    }
    TrialRunner.Ruling rejected = widens ? before : now;
    List<Reason> reasons =
        new CauseFinder(
                versions,
                versions.side(widens),
                (widens ? now : before).tokens(),
                rejected.tokens(),
                rejected.offset())
            .reasons();
    return List.of(
        new Disagreement(
            widens ? FindingKind.WIDENING : FindingKind.NARROWING,
            new Witness(versions.current.start().name(), now.tokens().text(), now.rejectAt(), null),
            reasons,
            reasons));
  }
}
