package dev.cyk.check;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Verdict;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.Expectation;
import dev.cyk.lexing.Tokens;

/** A case with its input read, and the verdict of CYK on it. */
public record CaseRun(Case subject, Acceptor acceptor, Tokens tokens, Verdict verdict) {
  /** Whether this is an accept case that derives. */
  boolean derivesAsExpected() {
    return verdict.accepted() && subject.expectation() == Expectation.ACCEPT;
  }

  String startName() {
    return acceptor.startRule().name();
  }
}
