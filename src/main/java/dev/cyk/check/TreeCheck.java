package dev.cyk.check;

import dev.cyk.chart.Acceptor;
import dev.cyk.fixture.Case;
import dev.cyk.lexing.Tokens;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Budget;
import dev.cyk.text.Diagnostics;
import dev.cyk.tree.ParseResult;
import dev.cyk.tree.Trees;
import org.jspecify.annotations.Nullable;

/** An accept case is parsed as its {@code node} lines and its tree say. Others pay for no tree. */
final class TreeCheck implements Check {
  private final SuiteSpec spec;
  private final Acceptor acceptor;
  private final @Nullable ProjectParser parser;
  private @Nullable Trees trees;

  TreeCheck(SuiteSpec spec, Acceptor acceptor, @Nullable ProjectParser parser) {
    this.parser = parser;
    this.spec = spec;
    this.acceptor = acceptor;
  }

  @Override
  public @Nullable Mismatch check(CaseRun run, Diagnostics diagnostics) {
    Case subject = run.subject();
    if (!run.derivesAsExpected() || (subject.nodes().isEmpty() && subject.tree() == null)) {
      return null;
    }
    return new PinnedCase(this, run, diagnostics, 0).mismatch();
  }

  /**
   * The project's generated parser has the last word on a tree, since it runs the grammar's code.
   */
  ParseResult parse(Tokens tokens, Budget budget) {
    return parser != null && parser.isGenerated()
        ? parser.tree(acceptor.startRule(), tokens.text(), budget)
        : trees().parse(tokens, budget);
  }

  SuiteSpec spec() {
    return spec;
  }

  synchronized Trees trees() {
    if (trees == null) {
      trees = new Trees(acceptor);
    }
    return trees;
  }
}
