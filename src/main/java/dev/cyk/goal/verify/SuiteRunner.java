package dev.cyk.goal.verify;

import dev.cyk.change.ChangeGate;
import dev.cyk.chart.Acceptor;
import dev.cyk.check.CaseBatch;
import dev.cyk.check.CaseResult;
import dev.cyk.check.ProjectParser;
import dev.cyk.coverage.Coverage;
import dev.cyk.defect.Linter;
import dev.cyk.defect.SuiteDefects;
import dev.cyk.finding.Findings;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseFilter;
import dev.cyk.fixture.CaseFinder;
import dev.cyk.fixture.CaseSources;
import dev.cyk.grammar.Rule;
import dev.cyk.report.SuiteResult;
import dev.cyk.run.Guarded;
import dev.cyk.run.Progress;
import dev.cyk.run.Workers;
import dev.cyk.suite.ProjectLayout;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Setting;
import dev.cyk.text.Visible;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Runs suites in parallel, and gives the results in a fixed order. */
final class SuiteRunner {
  private final CaseFilter filter;
  private final Workers workers;
  private final Progress progress;
  private final @Nullable SuiteGates gates;
  private final LongAdder casesFound = new LongAdder();
  private final LongAdder casesDone = new LongAdder();
  private final LongAdder suitesDone = new LongAdder();

  /** For cases alone. */
  public SuiteRunner(CaseFilter filter, Workers workers, Progress progress) {
    this(filter, workers, progress, null);
  }

  /** With the change gate, for the suites that set {@code changesSince}. */
  SuiteRunner(CaseFilter filter, Workers workers, Progress progress, @Nullable SuiteGates gates) {
    this.gates = gates;
    this.filter = filter;
    this.workers = workers;
    this.progress = progress;
  }

  /** The results of the suites that the filter leaves something of. */
  public List<SuiteResult> run(List<SuiteSpec> suites) {
    List<SuiteSpec> wanted =
        suites.stream().filter(suite -> filter.mayInclude(suite.name())).toList();
    progress.follow(
        () ->
            "finished "
                + suitesDone
                + " of "
                + Visible.count(wanted.size(), "suite")
                + ", and ran "
                + casesDone
                + " of the "
                + Visible.count(casesFound.sum(), "case")
                + " read so far"
                + (gates != null && gates.isComparing()
                    ? "; comparing a grammar with its base"
                    : ""));
    List<SuiteResult> results =
        workers.map(wanted.size(), index -> runAndApprove(wanted.get(index), suites));
    results.removeIf(result -> !filter.isEmpty() && result.cases().isEmpty() && !result.isBroken());
    return results;
  }

  /** After an approval all runs again, so that the result is that of the files as they then are. */
  private SuiteResult runAndApprove(SuiteSpec spec, List<SuiteSpec> all) {
    SuiteResult result = run(spec, all, new Diagnostics());
    Diagnostics afterwards = new Diagnostics();
    return gates != null && gates.approve(result, afterwards) ? run(spec, all, afterwards) : result;
  }

  private SuiteResult run(SuiteSpec spec, List<SuiteSpec> all, Diagnostics diagnostics) {
    long began = System.nanoTime();
    boolean gated = spec.settings().has(Setting.CHANGES_SINCE);
    Findings changes = null;
    String description = "";
    List<CaseResult> results = List.of();
    Coverage coverage = null;
    Workers.SideJob<ChangeGate.Pending> base = null;
    Diagnostics ofGate = new Diagnostics();
    try {
      CoverageGate gate = CoverageGate.of(spec.settings());
      List<Case> cases = findCases(spec, gated, diagnostics);
      SuiteGrammar grammar = read(spec, diagnostics);
      description = grammar.description();
      Map<String, Rule> starts = Guarded.get(() -> checkedStarts(grammar, cases, diagnostics));
      if (gated && gates != null && filter.isEmpty()) {
        base = gates.prepare(grammar, ofGate);
      }
      Guarded.get(() -> lint(grammar, starts, all, diagnostics));
      List<Case> selected = filter.select(spec.name(), cases);
      boolean measure =
          gate.measures()
              && selected.size() == cases.size()
              && (!cases.isEmpty() || gate.minimum() != null);
      if (!measure && gate.minimum() != null) {
        diagnostics.note(null, "coverage is not measured, since cyk.test leaves out some cases");
      }
      try (ProjectParser parser =
          selected.isEmpty() ? null : ProjectParser.of(grammar, diagnostics)) {
        if (parser != null) {
          description += ", with " + parser.name();
          parser.noteUnread(starts.values(), diagnostics);
        }
        CaseBatch batch = Guarded.get(() -> new CaseBatch(grammar, starts, measure, parser));
        casesFound.add(selected.size());
        results = batch.explain(batch.run(selected, workers, casesDone::increment), workers);
        coverage = batch.coverage();
      }
      if (coverage != null) {
        gate.check(coverage, diagnostics);
      }
      if (gates != null && base != null) {
        try {
          changes = gates.check(spec, base, results, ofGate);
        } finally {
          ofGate.all().forEach(diagnostics::add);
        }
      }
    } catch (DiagnosticException e) {
      diagnostics.absorb(e);
    } finally {
      if (base != null) {
        base.close();
      }
    }
    suitesDone.increment();
    return new SuiteResult(
        spec.name(),
        description,
        results,
        diagnostics.all(),
        coverage,
        changes,
        System.nanoTime() - began);
  }

  private static List<Case> findCases(SuiteSpec spec, boolean gated, Diagnostics diagnostics) {
    CaseSources sources = gated ? SuiteGates.sources(spec, diagnostics) : spec.cases();
    List<Case> cases = Guarded.get(() -> CaseFinder.find(sources, spec.reader(), diagnostics));
    if (cases.isEmpty() && !gated && !diagnostics.hasErrors()) {
      diagnostics.add(noCases(spec, ""));
    }
    return cases;
  }

  static Diagnostic noCases(SuiteSpec spec, String more) {
    return Diagnostic.error(
        null,
        "suite " + spec.name() + " has no cases" + more,
        "write 'accept: TEXT' and 'reject: TEXT' lines in "
            + ProjectLayout.FIXTURES
            + "/"
            + spec.name()
            + ".cases, or let cyk:generate write some");
  }

  /** Readers stop on any error that they are given, so they get a list of their own. */
  private static SuiteGrammar read(SuiteSpec spec, Diagnostics diagnostics) {
    Diagnostics ofGrammar = new Diagnostics();
    try {
      return Guarded.get(() -> SuiteGrammar.read(spec, ofGrammar));
    } finally {
      ofGrammar.all().forEach(diagnostics::add);
    }
  }

  /** The start rules of the cases. It throws if one reaches an undefined rule. */
  private static Map<String, Rule> checkedStarts(
      SuiteGrammar grammar, List<Case> cases, Diagnostics diagnostics) {
    Map<String, Rule> starts = grammar.startRules(cases, diagnostics);
    grammar.checkDefined(starts.values(), diagnostics);
    diagnostics.throwIfErrors();
    return starts;
  }

  /** It throws unless verdicts from all the start rules can be trusted. */
  private static Map<String, Rule> lint(
      SuiteGrammar grammar,
      Map<String, Rule> starts,
      List<SuiteSpec> all,
      Diagnostics diagnostics) {
    Linter.brief(SuiteDefects.of(grammar, starts.values(), all).defects())
        .forEach(diagnostics::add);
    for (Rule start : starts.values()) {
      Acceptor acceptor = grammar.acceptor(start);
      if (!acceptor.grammar().productive().contains(acceptor.start())) {
        diagnostics.error(
            start.span(),
            "the language of " + start.name() + " is empty, so every reject case would pass",
            "each of its alternatives needs a rule that never ends or is not defined; cyk:lint lists those");
      }
    }
    diagnostics.throwIfErrors();
    return starts;
  }
}
