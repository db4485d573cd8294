package dev.cyk.goal.verify;

import dev.cyk.change.Approval;
import dev.cyk.change.ChangeGate;
import dev.cyk.check.CaseResult;
import dev.cyk.finding.Findings;
import dev.cyk.fixture.CaseSources;
import dev.cyk.report.SuiteResult;
import dev.cyk.run.Guarded;
import dev.cyk.run.Workers;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Setting;
import dev.cyk.text.Visible;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The change gate as {@code verify} runs it. It loads nothing until a suite asks for it. */
final class SuiteGates {
  private final VerifyGoal.Changes options;
  private final Workers workers;
  private final AtomicInteger comparing = new AtomicInteger();
  private @Nullable ChangeGate gate;

  SuiteGates(VerifyGoal.Changes options, Workers workers) {
    this.workers = workers;
    this.options = options;
  }

  /** A gated suite needs no case, so its fixtures may be empty, or not there yet. */
  static CaseSources sources(SuiteSpec spec, Diagnostics diagnostics) {
    for (Path fixtures : spec.cases().fixtures()) {
      if (!Files.exists(fixtures)) {
        diagnostics.warning(
            null,
            "<fixtures> names " + spec.reader().name(fixtures) + ", which does not exist",
            "correct the path, or leave it for -Dcyk.approve to create");
      }
    }
    return spec.cases().withOptionalFixtures();
  }

  /** Starts the part of the gate that can run beside a suite's cases. */
  Workers.SideJob<ChangeGate.Pending> prepare(SuiteGrammar grammar, Diagnostics diagnostics) {
    String since = Objects.requireNonNull(grammar.spec().settings().get(Setting.CHANGES_SINCE));
    return workers.beside(() -> Guarded.get(() -> gate().prepare(grammar, since, diagnostics)));
  }

  /** The changes since the base, or null if nothing was compared. */
  @Nullable Findings check(
      SuiteSpec spec,
      Workers.SideJob<ChangeGate.Pending> prepared,
      List<CaseResult> results,
      Diagnostics diagnostics) {
    ChangeGate.Result result;
    comparing.incrementAndGet();
    try {
      result = Guarded.get(() -> prepared.get().check(results));
    } finally {
      comparing.decrementAndGet();
    }
    if (result.needsCases() && results.isEmpty()) {
      diagnostics.add(SuiteRunner.noCases(spec, " and no earlier version, so nothing was checked"));
    }
    return result.findings();
  }

  boolean isComparing() {
    return comparing.get() > 0;
  }

  /** Adds the cases that are missing, if that was asked for, and returns whether there were any. */
  boolean approve(SuiteResult result, Diagnostics diagnostics) {
    Findings changes = result.changes();
    if (!options.approve() || changes == null || changes.open().isEmpty()) {
      return false;
    }
    try {
      String file = changes.grammar().spec().reader().name(Approval.write(changes));
      diagnostics.note(
          null,
          "approved "
              + Visible.count(changes.open().size(), "change")
              + "; review the new cases in "
              + file
              + ", and commit them");
    } catch (DiagnosticException unwritten) {
      diagnostics.absorb(unwritten);
    }
    return true;
  }

  private synchronized ChangeGate gate() {
    if (gate == null) {
      gate = new ChangeGate(options.environment(), options.searchSteps());
    }
    return gate;
  }
}
