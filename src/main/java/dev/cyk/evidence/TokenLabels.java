package dev.cyk.evidence;

import dev.cyk.chart.Acceptor;
import dev.cyk.grammar.IntSet;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.List;

/** Names a token of an input, or a rule, in a message. */
final class TokenLabels {
  private static final int LONGEST = 30;

  private TokenLabels() {}

  /** Its text, or its kind if it has no text, as an INDENT may not. */
  static String text(Acceptor acceptor, Tokens tokens, int index) {
    String text = tokens.text(index, index + 1);
    return text.isEmpty() ? String.join("/", kinds(acceptor, tokens, index)) : text;
  }

  /** {@code '+'}, or with its kind where that says more: {@code ID 'x'}. */
  static String described(Acceptor acceptor, Tokens tokens, int index) {
    if (acceptor.language().lexer().readsCharacters()) {
      return Visible.named(tokens.terminal(index));
    }
    String text = tokens.text(index, index + 1);
    List<String> kinds = kinds(acceptor, tokens, index);
    String quoted = quoted(text);
    if (kinds.size() != 1 || isLiteral(kinds.get(0))) {
      return quoted;
    }
    return text.isEmpty() ? kinds.get(0) : kinds.get(0) + " " + quoted;
  }

  /** A rule with its line, but without the file's folders, so that several fit on a line. */
  static String rule(String name, Span span) {
    String place = span.fileAndLine();
    return name + " (" + place.substring(place.lastIndexOf('/') + 1) + ")";
  }

  static String quoted(String text) {
    return Visible.quoted(Visible.shortened(text, LONGEST));
  }

  static boolean isLiteral(String kind) {
    return kind.startsWith("'") || kind.startsWith("\"");
  }

  private static List<String> kinds(Acceptor acceptor, Tokens tokens, int index) {
    return acceptor.language().lexer().describe(IntSet.of(tokens.terminal(index)));
  }
}
