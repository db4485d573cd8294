package dev.cyk.notation.antlr;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import org.antlr.runtime.RecognitionException;
import org.antlr.v4.parse.ToolANTLRLexer;

/** ANTLR's scanner for grammar files, with a bound on nesting and an error for an open block. */
final class GrammarScanner extends ToolANTLRLexer {
  private final GrammarFile file;
  private final Limits limits;
  private int depth;

  GrammarScanner(GrammarFile file, QuietTool tool, Limits limits) {
    super(file, tool);
    this.file = file;
    this.limits = limits;
  }

  @Override
  public void mTokens() throws RecognitionException {
    int start = file.index();
    int next = file.LA(1);
    if (next == '(') {
      limits.checkNesting(++depth, file.span(start, start + 1));
    } else if (next == ')') {
      depth = Math.max(0, depth - 1);
    } else if (next == '{' && blockReachesEnd()) {
      throw new DiagnosticException(file.span(start, start + 1), "this '{' is never closed");
    }
    super.mTokens();
  }

  /** Looks ahead, since ANTLR reports such a block only by printing to the console. */
  private boolean blockReachesEnd() throws RecognitionException {
    int mark = file.mark();
    state.backtracking++;
    try {
      mNESTED_ACTION();
      return file.LA(1) == EOF;
    } finally {
      state.backtracking--;
      state.failed = false;
      file.rewind(mark);
    }
  }
}
