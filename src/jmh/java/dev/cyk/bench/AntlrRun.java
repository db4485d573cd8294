package dev.cyk.bench;

import dev.cyk.lexing.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Runs an ANTLR parser as a recogniser, on tokens that are already cut. */
final class AntlrRun {
  private AntlrRun() {}

  /** The plugin numbers a grammar's tokens as ANTLR does. */
  static TokenStream stream(Tokens tokens) {
    List<Token> copies = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      copies.add(new CommonToken(tokens.terminal(i), ""));
    }
    copies.add(new CommonToken(Token.EOF, ""));
    CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(copies));
    stream.fill();
    return stream;
  }

  /**
   * Whether the start rule takes all the tokens. It builds no tree, and stops at the first error.
   */
  static boolean accepts(Parser parser, TokenStream tokens, Runnable startRule) {
    tokens.seek(0);
    parser.setTokenStream(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.setBuildParseTree(false);
    try {
      startRule.run();
      return tokens.LA(1) == Token.EOF;
    } catch (ParseCancellationException rejected) {
      return false;
    }
  }
}
