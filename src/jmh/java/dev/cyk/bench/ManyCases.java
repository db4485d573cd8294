package dev.cyk.bench;

import dev.cyk.check.CaseBatch;
import dev.cyk.check.CaseResult;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseSources;
import dev.cyk.fixture.Expectation;
import dev.cyk.fixture.Place;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.run.Workers;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.SourceReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Ten thousand cases of the SQL-like language, lexing and coverage included. */
public class ManyCases extends Warm {
  private static final int CASES = 10_000;

  @Param({"1", "2"})
  public int threads;

  private final List<Case> cases = new ArrayList<>();
  private SuiteGrammar grammar;

  @Setup
  public void prepare() {
    Inputs inputs = new Inputs();
    for (int i = 1; i <= CASES; i++) {
      cases.add(
          Case.plain(
              "case-" + i, new Place("generated", null, i), Expectation.ACCEPT, inputs.queries(1)));
    }
    GrammarRequest request =
        GrammarRequest.of(
            Path.of("src/jmh/antlr4/dev/cyk/bench/Query.g4"), SourceReader.in(Path.of("")));
    CaseSources sources = new CaseSources(cases, List.of(), List.of(), List.of(), List.of());
    grammar = SuiteGrammar.load(new SuiteSpec("query", request, sources), new Diagnostics());
  }

  @Benchmark
  public void cyk() {
    CaseBatch batch = new CaseBatch(grammar, grammar.startRules(cases, new Diagnostics()), true);
    for (CaseResult result : batch.run(cases, new Workers(threads), () -> {})) {
      expectAccepted(result.status() == CaseResult.Status.PASSED);
    }
  }
}
