package dev.cyk.suite;

import dev.cyk.analysis.Ambiguity;
import dev.cyk.analysis.CoverageCounter;
import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Verdict;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.Expectation;
import dev.cyk.fixture.Modifier;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the cases of one start rule. Thread-safe. */
final class CaseRunner {
  private final SuiteSpec spec;
  private final Acceptor acceptor;
  private final LineEnds lineEnds;
  private final AcceptChecks checks;

  CaseRunner(SuiteSpec spec, Acceptor acceptor, @Nullable CoverageCounter coverage) {
    this.spec = spec;
    this.acceptor = acceptor;
    lineEnds = new LineEnds(acceptor, spec.limits());
    checks = new AcceptChecks(spec, acceptor, coverage);
  }

  /** The verdict against the expectation, without evidence. */
  CaseResult run(Case subject) {
    long began = System.nanoTime();
    Diagnostics diagnostics = new Diagnostics();
    CaseResult.Status status;
    String message;
    try {
      String mismatch = Guarded.get(() -> mismatch(subject, diagnostics));
      if (!subject.is(Modifier.PENDING)) {
        status = mismatch.isEmpty() ? CaseResult.Status.PASSED : CaseResult.Status.FAILED;
        message = mismatch;
      } else if (mismatch.isEmpty()) {
        status = CaseResult.Status.FAILED;
        message =
            "this "
                + subject.expectation().word()
                + " case is marked pending, but now holds; remove 'pending'";
      } else {
        status = CaseResult.Status.SKIPPED;
        message = "pending: " + mismatch;
      }
    } catch (DiagnosticException e) {
      diagnostics.absorb(e);
      status = CaseResult.Status.ERROR;
      message = e.diagnostics().get(0).message();
    }
    return new CaseResult(
        subject, status, message, null, null, diagnostics.all(), System.nanoTime() - began);
  }

  /** Runs a case again to add its evidence, since keeping every input would cost too much. */
  CaseResult explain(CaseResult result, Diagnosis.Depth depth) {
    return Guarded.attempt(
            () -> {
              Budget budget = spec.limits().budget();
              Tokens tokens = acceptor.tokenize(text(result.subject(), new Diagnostics()), budget);
              Verdict verdict = acceptor.recognise(tokens, budget);
              Optional<Ambiguity> ambiguity =
                  verdict.accepted() && result.subject().expectation() == Expectation.ACCEPT
                      ? checks.ambiguity(result.subject(), tokens, depth.treeNodes())
                      : Optional.empty();
              return result.with(
                  new Diagnosis(acceptor, tokens, verdict, spec.limits(), depth).evidence(),
                  ambiguity.map(found -> AmbiguityView.of(found, tokens)).orElse(null));
            })
        .orElse(result);
  }

  /** The input of a case. */
  private String text(Case subject, Diagnostics diagnostics) {
    if (subject.text() != null) {
      return subject.text();
    }
    Path file = Objects.requireNonNull(subject.place().path());
    return spec.exact()
        ? spec.reader().exactFixture(file).text()
        : lineEnds.read(spec.reader().fixture(file, diagnostics).text());
  }

  /** How the case fails to hold, or the empty string if it holds. */
  private String mismatch(Case subject, Diagnostics diagnostics) {
    Budget budget = spec.limits().budget();
    Tokens tokens = acceptor.tokenize(text(subject, diagnostics), budget);
    Verdict verdict = acceptor.recognise(tokens, budget);
    String start = acceptor.startRule().name();
    if (subject.expectation() == Expectation.ACCEPT) {
      if (!verdict.accepted()) {
        return "expected accept, but " + start + " does not derive this input";
      }
      checks.cover(tokens);
      return checks.ambiguity(subject, tokens, 1).isEmpty()
          ? ""
          : "expected one derivation, but " + start + " has several for this input";
    }
    String expected =
        "expected reject" + (subject.rejectAt() > 0 ? " at " + subject.rejectAt() : "");
    if (verdict.accepted()) {
      return expected + ", but " + start + " derives this input";
    }
    if (subject.rejectAt() > 0) {
      int actual = tokens.text().codePointCount(0, tokens.start(verdict.viable())) + 1;
      return actual == subject.rejectAt()
          ? ""
          : expected + ", but " + start + " rejects this input at " + actual;
    }
    warnOfLineEnds(subject, tokens, verdict, diagnostics);
    return "";
  }

  private void warnOfLineEnds(
      Case subject, Tokens tokens, Verdict verdict, Diagnostics diagnostics) {
    boolean file = subject.text() == null;
    if (file ? spec.exact() : subject.is(Modifier.ESCAPED)) {
      return;
    }
    LineEnds.deciding(acceptor, tokens, verdict, spec.limits())
        .ifPresent(
            variant ->
                diagnostics.warning(
                    null,
                    subject.place()
                        + ": a line end alone makes this a reject: the input derives "
                        + variant.change(),
                    "if that is what it tests, "
                        + (file ? "set <exact>, or " : "")
                        + "write it as 'reject escaped:' in a .cases file"));
  }
}
