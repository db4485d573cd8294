package dev.cyk.notation.textbook;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Reference;
import dev.cyk.notation.Conventions;
import dev.cyk.notation.ExprBuilder;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a word of a spaced grammar: one symbol, unless a name or a bracket touches others. */
final class SpacedWords {
  private static final String BRACKETS = "()[]{},;";

  private final WordStyle layout;
  private final Set<String> names;

  SpacedWords(WordStyle layout, Set<String> names) {
    this.layout = layout;
    this.names = names;
  }

  static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c)
        || Character.isSurrogate(c)
        || c == '_'
        || (c != '}' && CompactNames.isSuffix(c));
  }

  /** Takes whether the word touches a name or a quoted terminal before it. */
  void read(RightSidePiece word, boolean attached, ExprBuilder body) {
    if (names.contains(word.text())) {
      body.atom(symbol(word));
      return;
    }
    List<RightSidePiece> runs = runs(word);
    boolean several = false;
    boolean inDoubt = layout.conventions().plainBrackets() == null;
    for (RightSidePiece run : runs) {
      several |= names.contains(run.text()) || BRACKETS.contains(run.text());
      if (inDoubt && layout.quotesAllButOperators() && !isNamePart(run.text().charAt(0))) {
        throw operator(run);
      }
    }
    RightSidePiece last = runs.get(runs.size() - 1);
    if (inDoubt && last.text().length() == 1 && "*+?".contains(last.text())) {
      String before = runs.size() > 1 ? runs.get(runs.size() - 2).text() : null;
      if (before == null ? attached : names.contains(before) || ")]}".contains(before)) {
        throw operator(last);
      }
    }
    for (RightSidePiece symbol : several ? runs : List.of(word)) {
      body.atom(symbol(symbol));
    }
  }

  private Expr symbol(RightSidePiece word) {
    String text = word.text();
    if (names.contains(text)) {
      return layout.isKeyword(text)
          ? RuleBuilder.terminal(word, layout)
          : new Reference(text, word.span());
    } else if (layout.hasOnlyCompactNames() && holdsNames(text)) {
      throw new DiagnosticException(
          word.span(),
          Visible.quoted(Visible.shortened(text, 40))
              + " may be one symbol or several, as other rules have spaces between theirs",
          "put spaces between all symbols or between none; put a terminal with capitals in quotes");
    }
    return layout.looksLikeName(text)
        ? new Reference(text, word.span())
        : RuleBuilder.terminal(word, layout);
  }

  private boolean holdsNames(String word) {
    boolean found = false;
    for (int i = 0; i < word.length(); i++) {
      if (Character.isUpperCase(word.charAt(i))) {
        if (!names.contains(word.substring(i, CompactNames.shortestEnd(word, i)))) {
          return false;
        }
        found = true;
      }
    }
    return found;
  }

  /** The word cut into names, single brackets and runs of other signs. */
  private List<RightSidePiece> runs(RightSidePiece word) {
    String text = word.text();
    List<RightSidePiece> runs = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      char first = text.charAt(start);
      int end = start + 1;
      while (end < text.length() && BRACKETS.indexOf(first) < 0 && continues(text, start, end)) {
        end++;
      }
      runs.add(word.part(start, end));
      start = end;
    }
    return runs;
  }

  /** A hyphen joins {@code noun-phrase}, but not the {@code E-T} of two rules. */
  private boolean continues(String text, int start, int at) {
    char c = text.charAt(at);
    if (!isNamePart(text.charAt(start))) {
      return !isNamePart(c) && BRACKETS.indexOf(c) < 0;
    }
    return isNamePart(c)
        || (c == '-'
            && at + 1 < text.length()
            && isNamePart(text.charAt(at + 1))
            && (at - start > 2 || !names.contains(text.substring(start, at))));
  }

  private static DiagnosticException operator(RightSidePiece sign) {
    return new DiagnosticException(
        sign.span(),
        "this " + Visible.quoted(sign.text()) + " may be a terminal or an operator of EBNF",
        Conventions.BRACKETS_HELP,
        "if all terminals are in quotes and parentheses only group, set <notation> to ebnf");
  }
}
