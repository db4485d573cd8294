package org.example;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;

/** Follows each line break with the tokens for the change of indentation. */
public abstract class IndentingLexer extends Lexer {
  private final Deque<Integer> widths = new ArrayDeque<>(List.of(0));
  private final Deque<Token> pending = new ArrayDeque<>();

  protected IndentingLexer(CharStream input) {
    super(input);
  }

  @Override
  public Token nextToken() {
    return pending.isEmpty() ? super.nextToken() : pending.remove();
  }

  protected void endLine(int indent, int dedent) {
    int width = getCharPositionInLine();
    if (width > widths.peek()) {
      widths.push(width);
      pending.add(emptyToken(indent));
    }
    while (width < widths.peek()) {
      widths.pop();
      pending.add(emptyToken(dedent));
    }
    if (width != widths.peek()) {
      getErrorListenerDispatch()
          .syntaxError(this, emptyToken(dedent), getLine(), width, "uneven indentation", null);
    }
  }

  private Token emptyToken(int type) {
    int index = getCharIndex();
    return new CommonToken(_tokenFactorySourcePair, type, DEFAULT_TOKEN_CHANNEL, index, index - 1);
  }
}
