package dev.cyk.lexing;

import dev.cyk.grammar.ShortSentences;
import dev.cyk.grammar.Sketch;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Languages from the shorthand of {@link Sketch}. */
public final class SketchedLanguages {
  private SketchedLanguages() {}

  public static Language language(String rules) {
    return language(rules, TokenOptions.NONE);
  }

  public static Language language(String rules, TokenOptions options) {
    return Languages.build(written(rules, false, null), options, Limits.DEFAULT, new Diagnostics());
  }

  public static Language spaced(String rules) {
    return Languages.build(
        written(rules, true, null), TokenOptions.NONE, Limits.DEFAULT, new Diagnostics());
  }

  static WrittenGrammar written(String rules, boolean spaced, String pass) {
    return new WrittenGrammar(
        "ebnf", Sketch.grammar(rules), List.of(), spaced, pass == null ? null : Sketch.expr(pass));
  }

  /** The texts of the tokens, with a bar between them and {@code !} where lexing stopped. */
  static String cut(Language language, String text) {
    Tokens tokens = language.lexer().tokenize(text, Limits.DEFAULT.budget());
    return IntStream.range(0, tokens.size())
            .mapToObj(i -> tokens.text(i, i + 1))
            .collect(Collectors.joining("|"))
        + (tokens.isComplete() ? "" : "!" + tokens.start(tokens.size()));
  }

  /** Whether rule s derives a short text, by the oracle. */
  static boolean accepts(Language language, String text) {
    Tokens tokens = language.lexer().tokenize(text, Limits.DEFAULT.budget());
    StringBuilder terminals = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      terminals.appendCodePoint(tokens.terminal(i));
    }
    return tokens.isComplete()
        && ShortSentences.of(language.grammar(), "s", tokens.size()).contains(terminals.toString());
  }
}
