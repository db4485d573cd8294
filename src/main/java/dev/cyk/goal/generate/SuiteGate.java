package dev.cyk.goal.generate;

import dev.cyk.chart.Acceptor;
import dev.cyk.fixture.LineEnds;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Limits;

/** Keeps out the cases that verify would fail or warn of. */
record SuiteGate(Acceptor acceptor, Limits limits) implements Gate {
  @Override
  public boolean mayReject(String rejected) {
    Tokens tokens = acceptor.tokenize(rejected, limits.budget());
    return LineEnds.deciding(acceptor, tokens, acceptor.recognise(tokens, limits.budget()), limits)
        .isEmpty();
  }
}
