package dev.cyk.chart;

import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;

/**
 * A language with its start rule, ready to judge text. Thread-safe.
 *
 * @param start the index of the start rule in the language's grammar
 */
public record Acceptor(Language language, Recogniser recogniser, int start) {
  public BinaryGrammar grammar() {
    return recogniser.grammar();
  }

  public Rule startRule() {
    return grammar().rule(start);
  }

  public Tokens tokenize(String text, Budget budget) {
    return language.lexer().tokenize(text, budget);
  }

  public Verdict recognise(Tokens tokens, Budget budget) {
    return recogniser.recognise(start, tokens, budget);
  }

  public boolean accepts(String text, Budget budget) {
    return recognise(tokenize(text, budget), budget).accepted();
  }

  public Cursor cursor(Budget budget) {
    return recogniser.cursor(start, budget);
  }

  public Forest forest(Tokens tokens, Budget budget) {
    return recogniser.forest(start, tokens, budget);
  }
}
