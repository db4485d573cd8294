package dev.cyk.lexing;

import dev.cyk.grammar.Grammar;
import dev.cyk.text.Source;
import java.util.List;

/**
 * A grammar together with its way from text to terminals.
 *
 * <p>The grammar holds no difference. In characters mode its terminals are literals and character
 * classes. In the other modes they are tokens, and the lexical rules are in the lexer's lexicon; in
 * tokens mode each token rule that other rules use also stays in the grammar, as one token.
 *
 * @param notation the name of the notation that it was read from
 * @param sources the files that it was read from, the main one first
 */
public record Language(String notation, Grammar grammar, Lexer lexer, List<Source> sources) {
  public Language {
    sources = List.copyOf(sources);
  }
}
