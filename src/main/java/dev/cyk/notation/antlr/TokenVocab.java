package dev.cyk.notation.antlr;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.tool.Grammar;
import org.jspecify.annotations.Nullable;

/**
 * What a grammar gets from its {@code tokenVocab}.
 *
 * @param types the numbers of token names, and of literals with their quotes
 * @param lexer the lexer behind those numbers, if there is one
 */
record TokenVocab(Map<String, Integer> types, @Nullable LexerRules lexer) {
  static final TokenVocab NONE = new TokenVocab(Map.of(), null);

  /** What ANTLR would write to the grammar's {@code .tokens} file. */
  static TokenVocab of(CheckedGrammar checked) {
    Map<String, Integer> types = new LinkedHashMap<>(checked.grammar().tokenNameToTypeMap);
    types.putAll(checked.grammar().stringLiteralToTypeMap);
    return new TokenVocab(types, checked.lexer());
  }

  /** A {@code .tokens} file that the author keeps, to fix the numbers of a lexer's tokens. */
  static TokenVocab read(Source source, QuietTool tool) {
    Pattern definition = Pattern.compile("(.*\\S)\\s*=\\s*([1-9][0-9]{0,4})");
    Map<String, Integer> types = new LinkedHashMap<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      String text = source.lineText(line).strip();
      Matcher matcher = definition.matcher(text);
      if (matcher.matches()) {
        types.put(matcher.group(1), Integer.valueOf(matcher.group(2)));
      } else if (!text.isEmpty()) {
        Span place = source.span(source.lineStart(line), source.lineEnd(line));
        tool.report(Diagnostic.error(place, "expected a token, '=' and a number from 1 to 99999"));
      }
    }
    return new TokenVocab(types, null);
  }

  void defineIn(Grammar grammar) {
    types.forEach(
        (token, type) -> {
          if (token.startsWith("'")) {
            grammar.defineStringLiteral(token, type);
          } else {
            grammar.defineTokenName(token, type);
          }
        });
  }
}
