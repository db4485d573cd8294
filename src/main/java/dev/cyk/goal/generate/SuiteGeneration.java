package dev.cyk.goal.generate;

import dev.cyk.chart.Acceptor;
import dev.cyk.check.CaseBatch;
import dev.cyk.check.CaseResult;
import dev.cyk.coverage.Coverage;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.LineEnds;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.Branch;
import dev.cyk.run.Workers;
import dev.cyk.suite.ExistingCases;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * New cases for what a suite's own leave uncovered.
 *
 * @param before what the suite's own cases cover
 * @param existing the number of those
 * @param failing how many of them do not hold
 */
record SuiteGeneration(
    SuiteGrammar grammar, Generation found, Coverage before, int existing, long failing) {
  /** A branch by its place, which is how coverage knows it. */
  private record Mark(Branch.Kind kind, Span span) {}

  /**
   * Finds the cases, or throws a {@link DiagnosticException}.
   *
   * @param output the file that they will replace, so whose own cases do not count
   */
  public static SuiteGeneration of(SuiteGrammar grammar, Path output, long seed, Workers workers) {
    Acceptor acceptor = grammar.acceptor();
    SuiteSpec spec = grammar.spec();
    if (!acceptor.grammar().productive().contains(acceptor.start())) {
      throw new DiagnosticException(
          grammar.start().span(),
          "the language of " + grammar.start().name() + " is empty, so there is no case to write",
          "each of its alternatives needs a rule that never ends or is not defined; cyk:lint lists those");
    }
    Diagnostics diagnostics = new Diagnostics();
    List<Case> cases = ExistingCases.find(spec, output, diagnostics);
    Map<String, Rule> starts = grammar.startRules(cases, diagnostics);
    diagnostics.throwIfErrors();
    CaseBatch batch = new CaseBatch(grammar, starts, true);
    long failing =
        batch.run(cases, workers, () -> {}).stream().filter(CaseResult::isProblem).count();
    Coverage before = Objects.requireNonNull(batch.coverage());
    Set<Mark> open =
        before.items().stream()
            .filter(item -> !item.isCovered())
            .map(item -> new Mark(item.kind(), item.span()))
            .collect(Collectors.toSet());
    return new SuiteGeneration(
        grammar,
        generate(grammar, ExistingCases.starts(grammar, cases), open, seed),
        before,
        cases.size(),
        failing);
  }

  /** The number of branches that the old and the new cases cover together. */
  public int covered() {
    return before.items().size() - found.misses().size();
  }

  /** Each start rule in turn gets the branches that it reaches and that are still open. */
  private static Generation generate(
      SuiteGrammar grammar, List<Rule> starts, Set<Mark> open, long seed) {
    Limits limits = grammar.spec().limits();
    Set<Branch> done = Collections.newSetFromMap(new IdentityHashMap<>());
    Predicate<Branch> hasCase =
        branch ->
            done.contains(branch) || !open.contains(new Mark(branch.kind(), branch.expr().span()));
    List<Generation.Example> examples = new ArrayList<>();
    List<Generation.Miss> misses = new ArrayList<>();
    for (Rule start : starts) {
      Acceptor acceptor = grammar.acceptor(start);
      List<Branch> reachable = Coverage.reachable(acceptor.grammar(), acceptor.start());
      if (!reachable.stream().allMatch(hasCase)) {
        Generation found =
            new Generator(acceptor, limits, seed)
                .generate(hasCase, text -> !lineEndDecides(acceptor, text, limits));
        examples.addAll(found.examples());
        misses.addAll(found.misses());
        done.addAll(reachable);
        found.misses().forEach(miss -> done.remove(miss.target()));
      }
    }
    // A branch is listed once, and only if no later start rule covered it.
    return new Generation(
        examples, misses.stream().filter(miss -> done.add(miss.target())).toList());
  }

  private static boolean lineEndDecides(Acceptor acceptor, String rejected, Limits limits) {
    Tokens tokens = acceptor.tokenize(rejected, limits.budget());
    return LineEnds.deciding(acceptor, tokens, acceptor.recognise(tokens, limits.budget()), limits)
        .isPresent();
  }
}
