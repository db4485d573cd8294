package dev.cyk.lexing;

import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.regular.Dfa;
import dev.cyk.lexing.scan.LongestMatch;
import dev.cyk.lexing.scan.Scanner;
import dev.cyk.text.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tokens mode: at each place the longest token, unless a longer text there is ignored. */
final class TokenLexer implements Lexer {
  private final Dfa dfa;
  private final Terminals terminals;
  private final Scanner.Factory ignored;
  private final boolean wholeWords;
  private final Supplier<Lexicon> lexiconSource;
  private final TokenDefinitions definitions;
  private @Nullable Lexicon lexicon;

  TokenLexer(
      Dfa dfa,
      Terminals terminals,
      Scanner.Factory ignored,
      boolean wholeWords,
      Supplier<Lexicon> lexiconSource,
      TokenDefinitions definitions) {
    this.definitions = definitions;
    this.dfa = dfa;
    this.terminals = terminals;
    this.ignored = ignored;
    this.wholeWords = wholeWords;
    this.lexiconSource = lexiconSource;
  }

  @Override
  public Mode mode() {
    return Mode.TOKENS;
  }

  @Override
  public Tokens tokenize(String text, Budget budget) {
    Tokens.Builder tokens = new Tokens.Builder(text, budget);
    LongestMatch token =
        new LongestMatch(dfa, text, wholeWords ? Words.insides(text) : new BitSet(), budget);
    Scanner gap = ignored.on(text, budget);
    for (int at = 0; at < text.length(); ) {
      int tokenEnd = token.end(at);
      int gapEnd = gap.end(at);
      if (tokenEnd == at && gapEnd == at) {
        return tokens.failedAt(at);
      }
      int terminal = terminals.ofState(token.finalState());
      if (tokenEnd > gapEnd || (tokenEnd == gapEnd && !terminals.yieldsToIgnored(terminal))) {
        tokens.add(terminal, at, tokenEnd);
      }
      at = Math.max(tokenEnd, gapEnd);
    }
    return tokens.complete();
  }

  @Override
  public List<String> describe(IntSet wanted) {
    return terminals.describe(wanted);
  }

  @Override
  public TokenDefinitions definitions() {
    return definitions;
  }

  @Override
  public synchronized Lexicon lexicon() {
    if (lexicon == null) {
      lexicon = lexiconSource.get();
    }
    return lexicon;
  }
}
