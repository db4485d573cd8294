package dev.cyk.notation.antlr;

import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Lexicon;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lexer of an ANTLR grammar. */
final class AntlrLexer implements Lexer {
  private final Tokenizer tokenizer;
  private final TokenNames names;
  private final LexerRules rules;
  private @Nullable Lexicon lexicon;

  AntlrLexer(Tokenizer tokenizer, TokenNames names, LexerRules rules) {
    this.tokenizer = tokenizer;
    this.names = names;
    this.rules = rules;
  }

  @Override
  public String modeName() {
    return "lexer";
  }

  @Override
  public boolean hasOwnRules() {
    return true;
  }

  @Override
  public Tokens tokenize(String text, Budget budget) {
    return tokenizer.tokenize(text, budget);
  }

  @Override
  public List<String> describe(IntSet terminals) {
    return names.describe(terminals);
  }

  @Override
  public synchronized Lexicon lexicon() {
    if (lexicon == null) {
      lexicon = new Spellings(rules).lexicon();
    }
    return lexicon;
  }

  @Override
  public int endOfInput() {
    return names.endOfInput();
  }
}
