package dev.cyk.goal.generate;

import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.Tokens;
import dev.cyk.search.TokenTexts;
import dev.cyk.text.Budget;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which features a text uses: those of the rules, and those inside and between tokens. */
final class FeatureMeter {
  private record Word(int terminal, String text) {}

  final MarkedGrammar syntax;
  final MarkedGrammar lexical;

  private final boolean hasTokens;
  private final Map<Word, Usage> words = new HashMap<>();

  FeatureMeter(Language language) {
    syntax = new MarkedGrammar(Marking.ofSyntax(language.grammar()), language.lexer().endOfInput());
    lexical = new MarkedGrammar(Marking.ofTokens(language.lexer().lexicon()), -1);
    hasTokens = !language.lexer().readsCharacters();
  }

  /** Null if the tokens do not derive from this rule. */
  @Nullable Usage usage(String start, Tokens tokens, Budget budget) {
    Usage usage = tokens.isComplete() ? syntax.usage(start, tokens, budget) : null;
    if (usage == null || !hasTokens) {
      return usage;
    }
    Set<Word> distinct = new LinkedHashSet<>();
    int end = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (tokens.start(i) > end) {
        distinct.add(new Word(TokenTexts.SKIPPED, tokens.text().substring(end, tokens.start(i))));
      }
      if (i < tokens.size()) {
        distinct.add(new Word(tokens.terminal(i), tokens.text(i, i + 1)));
        end = Math.max(end, tokens.end(i));
      }
    }
    for (Word word : distinct) {
      usage.add(ofWord(word, budget));
    }
    return usage;
  }

  private Usage ofWord(Word word, Budget budget) {
    return words.computeIfAbsent(
        word,
        absent -> {
          Tokens characters = new CharacterLexer().tokenize(word.text, budget);
          Usage usage = lexical.usage(Marking.ruleOf(word.terminal), characters, budget);
          return usage == null ? new Usage() : usage;
        });
  }
}
