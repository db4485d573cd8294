package dev.cyk.notation.antlr;

import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.Lexicon;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.tree.OwnParser;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lexer of an ANTLR grammar. */
final class AntlrLexer implements Lexer, OwnParser.Holder {
  private final Tokenizer tokenizer;
  private final TokenNames names;
  private final LexerRules rules;
  private final Supplier<OwnParser> newParser;
  private @Nullable Lexicon lexicon;
  private @Nullable OwnParser parser;

  AntlrLexer(
      Tokenizer tokenizer, TokenNames names, LexerRules rules, Supplier<OwnParser> newParser) {
    this.tokenizer = tokenizer;
    this.names = names;
    this.rules = rules;
    this.newParser = newParser;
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
  public synchronized OwnParser parser() {
    if (parser == null) {
      parser = newParser.get();
    }
    return parser;
  }

  @Override
  public int endOfInput() {
    return names.endOfInput();
  }
}
