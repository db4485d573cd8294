package dev.cyk.suite;

import dev.cyk.chart.Acceptor;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseFilter;
import dev.cyk.fixture.CaseFinder;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Runs suites and their cases in parallel, and gives the results in a fixed order. */
public final class SuiteRunner {
  /** So many failures of a suite get a search for a repair, and a large tree. */
  private static final int MOST_IN_DEPTH = 10;

  /** So many get evidence at all, which bounds time, memory and reports. */
  private static final int MOST_EXPLAINED = 2_000;

  private static final int WIDE_WINDOW = 32;
  private static final int NARROW_WINDOW = 10;

  /** With more rules than this, cells are crowded and few tokens fit in a row. */
  private static final int FEW_RULES = 26;

  private final CaseFilter filter;
  private final Workers workers;
  private final Progress progress;

  public SuiteRunner(CaseFilter filter, Workers workers, Progress progress) {
    this.filter = filter;
    this.workers = workers;
    this.progress = progress;
  }

  /** The results of the suites that the filter leaves something of. */
  public List<SuiteResult> run(List<SuiteSpec> suites) {
    List<SuiteSpec> wanted =
        suites.stream().filter(suite -> filter.mayInclude(suite.name())).toList();
    progress.suites = wanted.size();
    List<SuiteResult> results = workers.map(wanted.size(), index -> run(wanted.get(index), suites));
    results.removeIf(result -> result.cases().isEmpty() && !result.isBroken());
    return results;
  }

  private SuiteResult run(SuiteSpec spec, List<SuiteSpec> all) {
    long began = System.nanoTime();
    Diagnostics diagnostics = new Diagnostics();
    String description = "";
    List<CaseResult> results = List.of();
    try {
      Diagnostics ofFixtures = new Diagnostics();
      List<Case> cases =
          Guarded.get(() -> CaseFinder.find(spec.cases(), spec.reader(), ofFixtures));
      if (cases.isEmpty() && !ofFixtures.hasErrors()) {
        ofFixtures.add(noCases(spec));
      }
      ofFixtures.all().forEach(diagnostics::add);
      SuiteGrammar grammar = Guarded.get(() -> read(spec, diagnostics));
      description = grammar.description();
      Map<String, CaseRunner> runners =
          Guarded.get(() -> runners(grammar, cases, all, diagnostics));
      diagnostics.throwIfErrors();
      results = runCases(filter.select(spec.name(), cases), runners, grammar);
    } catch (DiagnosticException e) {
      diagnostics.absorb(e);
    }
    progress.suitesDone.increment();
    return new SuiteResult(
        spec.name(), description, results, diagnostics.all(), System.nanoTime() - began);
  }

  /** Readers stop on any error that they are given, so they get a list of their own. */
  private static SuiteGrammar read(SuiteSpec spec, Diagnostics diagnostics) {
    Diagnostics ofGrammar = new Diagnostics();
    try {
      return SuiteGrammar.read(spec, ofGrammar);
    } finally {
      ofGrammar.all().forEach(diagnostics::add);
    }
  }

  /** A runner for each start rule as the cases write it, after the checks that make it sound. */
  private static Map<String, CaseRunner> runners(
      SuiteGrammar grammar, List<Case> cases, List<SuiteSpec> all, Diagnostics diagnostics) {
    Map<String, Rule> starts = grammar.startRules(cases, diagnostics);
    grammar.checkDefined(starts.values(), diagnostics);
    diagnostics.throwIfErrors();
    SuiteLint.brief(grammar, starts.values(), all).forEach(diagnostics::add);
    Map<String, CaseRunner> runners = new HashMap<>();
    for (Map.Entry<String, Rule> start : starts.entrySet()) {
      Acceptor acceptor = grammar.acceptor(start.getValue());
      if (!acceptor.grammar().productive().contains(acceptor.start())) {
        diagnostics.error(
            start.getValue().span(),
            "the language of "
                + start.getValue().name()
                + " is empty, so every reject case would pass",
            "each of its alternatives needs a rule that never ends or is not defined; cyk:lint lists those");
      }
      runners.put(start.getKey(), new CaseRunner(grammar.spec(), acceptor));
    }
    return runners;
  }

  private List<CaseResult> runCases(
      List<Case> cases, Map<String, CaseRunner> runners, SuiteGrammar grammar) {
    Function<Case, CaseRunner> runnerOf =
        subject -> Objects.requireNonNull(runners.get(subject.startName()));
    progress.found.add(cases.size());
    List<CaseResult> results =
        workers.map(
            cases.size(),
            index -> {
              CaseResult result = runnerOf.apply(cases.get(index)).run(cases.get(index));
              progress.done.increment();
              return result;
            });
    IntList failed = new IntList();
    for (int index = 0; index < results.size() && failed.size() < MOST_EXPLAINED; index++) {
      if (results.get(index).status() == CaseResult.Status.FAILED) {
        failed.add(index);
      }
    }
    int window =
        grammar.language().grammar().rules().size() <= FEW_RULES ? WIDE_WINDOW : NARROW_WINDOW;
    List<CaseResult> explained =
        workers.map(
            failed.size(),
            rank -> {
              CaseResult result = results.get(failed.get(rank));
              boolean deep = rank < MOST_IN_DEPTH;
              return runnerOf
                  .apply(result.subject())
                  .explain(result, new Diagnosis.Depth(window, deep ? 1_000 : 60, deep));
            });
    for (int rank = 0; rank < failed.size(); rank++) {
      results.set(failed.get(rank), explained.get(rank));
    }
    return results;
  }

  private static Diagnostic noCases(SuiteSpec spec) {
    return Diagnostic.error(
        null,
        "suite " + spec.name() + " has no cases",
        "write 'accept: TEXT' and 'reject: TEXT' lines in "
            + ProjectLayout.FIXTURES
            + "/"
            + spec.name()
            + ".cases, or let cyk:generate write some");
  }
}
