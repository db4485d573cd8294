package dev.cyk.notation.textbook;

import dev.cyk.grammar.Expr.Reference;
import dev.cyk.notation.ExprBuilder;
import dev.cyk.text.DiagnosticException;
import java.util.Set;

/** Reads a word of a compact grammar: each capital starts a name, all else is a terminal. */
final class CompactWords {
  private static final int LONGEST_NAME = 32;

  private final WordStyle layout;
  private final Set<String> names;

  CompactWords(WordStyle layout, Set<String> names) {
    this.layout = layout;
    this.names = names;
  }

  void read(RightSidePiece word, ExprBuilder body) {
    String text = word.text();
    for (int start = 0; start < text.length(); ) {
      int codePoint = text.codePointAt(start);
      boolean name = Character.isUpperCase(codePoint);
      int end = name ? nameEnd(word, start) : start + Character.charCount(codePoint);
      RightSidePiece symbol = word.part(start, end);
      body.atom(
          name
              ? new Reference(symbol.text(), symbol.span())
              : RuleBuilder.terminal(symbol, layout));
      start = end;
    }
  }

  /** {@code A1} is one name if a rule has it, and otherwise {@code A} and a terminal. */
  private int nameEnd(RightSidePiece word, int start) {
    String text = word.text();
    int shortest = CompactNames.shortestEnd(text, start);
    int longest = Math.min(CompactNames.longestEnd(text, start), start + LONGEST_NAME);
    for (int end = longest; end > shortest; end--) {
      if (names.contains(text.substring(start, end))) {
        String shorter = text.substring(start, shortest);
        if (names.contains(shorter) && layout.isBareTerminal(text.charAt(shortest))) {
          RightSidePiece name = word.part(start, end);
          throw new DiagnosticException(
              name.span(),
              name.text() + " may be one name, or " + shorter + " and a terminal",
              "put spaces between all symbols, or rename the rule");
        }
        return end;
      }
    }
    return shortest;
  }
}
