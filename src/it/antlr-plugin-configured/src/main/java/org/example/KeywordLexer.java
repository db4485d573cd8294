package org.example;

import java.util.Scanner;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;

/** Takes one more word for GET, from a resource. */
public abstract class KeywordLexer extends Lexer {
  private static final String SYNONYM =
      new Scanner(Thread.currentThread().getContextClassLoader().getResourceAsStream("synonym.txt"))
          .next();

  protected KeywordLexer(CharStream input) {
    super(input);
  }

  @Override
  public Token emit() {
    if (getText().equals(SYNONYM)) {
      setType(QueryLexer.GET);
    }
    return super.emit();
  }
}
