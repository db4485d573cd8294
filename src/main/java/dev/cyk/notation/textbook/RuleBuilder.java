package dev.cyk.notation.textbook;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Literal;
import dev.cyk.grammar.Expr.Reference;
import dev.cyk.grammar.Rule;
import dev.cyk.notation.Conventions;
import dev.cyk.notation.EmptyString;
import dev.cyk.notation.ExprBuilder;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.Typography;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import dev.cyk.text.Visible;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns a production's pieces into a rule. */
final class RuleBuilder {
  private static final List<String> RANGES = List.of("0-9", "1-9", "a-z", "A-Z", "0..9", "a..z");
  private static final Pattern NUMBER_OR_WEIGHT =
      Pattern.compile("\\(\\d{1,3}(\\.\\d{1,9})?\\)|[01]\\.\\d{1,9}");

  private final WordStyle layout;
  private final Set<String> names;
  private final EmptyString emptyString;
  private final Limits limits;
  private final CompactWords compact;
  private final SpacedWords spaced;

  RuleBuilder(WordStyle layout, Set<String> names, Limits limits) {
    this.layout = layout;
    this.names = names;
    this.emptyString = layout.conventions().emptyString();
    this.limits = limits;
    this.compact = new CompactWords(layout, names);
    this.spaced = new SpacedWords(layout, names);
  }

  Rule build(WrittenProduction production) {
    RuleHead head = production.head();
    if (layout.isSeveralSymbols(head)) {
      throw new DiagnosticException(
          head.span(),
          "this rule is not context-free: its left side has several symbols",
          head.name().contains(" ")
              ? "a left side is one name"
              : "if it is one name, put spaces between the symbols of the right sides");
    }
    Boolean plain = layout.conventions().plainBrackets();
    if (plain == null) {
      checkBarsInBrackets(production);
    }
    ExprBuilder body = new ExprBuilder(head.symbol(), limits, true);
    List<RightSidePiece> pieces =
        Boolean.FALSE.equals(plain)
            ? new Operators(production, names, layout.hasSigns()).pieces()
            : production.pieces();
    for (int i = 0; i < pieces.size(); i++) {
      RightSidePiece piece = pieces.get(i);
      switch (piece.kind()) {
        case BAR -> body.bar(piece.span(), emptyString);
        case OPENER -> body.open(piece.span(), piece.text().equals("{") ? '}' : ']');
        case CLOSER, GROUP_CLOSER ->
            body.close(
                piece.span(),
                piece.text().equals("}") ? '}' : ']',
                piece.kind() == RightSidePiece.Kind.CLOSER);
        case COUNT -> body.postfix(ExprBuilder.Count.of(piece.text().charAt(0), piece.span()));
        case NAME -> body.atom(new Reference(piece.text(), piece.span()));
        case QUOTED -> body.atom(new Literal(piece.text(), false, piece.span()));
        case WORD -> {
          boolean first = isBoundary(pieces, i - 1);
          if (!first && isBoundary(pieces, i + 1) && !pieces.get(i - 1).touches(piece)) {
            checkNotAnnotation(piece);
          }
          if (!(first && isBoundary(pieces, i + 1) && readAlone(piece, pieces.size() > 1, body))) {
            readWord(piece, !first && pieces.get(i - 1).touches(piece), body);
          }
        }
      }
    }
    return new Rule(head.name(), body.finish(), head.span());
  }

  private static boolean isBoundary(List<RightSidePiece> pieces, int index) {
    return index < 0
        || index == pieces.size()
        || pieces.get(index).kind() == RightSidePiece.Kind.BAR;
  }

  /** Course notes put a rule's number or weight at its end. */
  private static void checkNotAnnotation(RightSidePiece last) {
    char first = last.text().charAt(0);
    if ("(01".indexOf(first) >= 0 && NUMBER_OR_WEIGHT.matcher(last.text()).matches()) {
      throw new DiagnosticException(
          last.span(),
          Visible.quoted(last.text()) + " may be a part of the rule, or its number or weight",
          "put terminals in quotes; write a weight as [0.4], and a number as a comment after #");
    }
  }

  /** Reads a word that means something of its own as a whole alternative. */
  private boolean readAlone(RightSidePiece word, boolean amongOthers, ExprBuilder body) {
    if (names.contains(word.text())) {
      return false;
    } else if (emptyString.isSpelt(word.text())) {
      body.atom(new Expr.Sequence(List.of(), word.span()));
    } else if (word.isWord("∅")) {
      body.atom(new Expr.Choice(List.of(), word.span()));
    } else if (amongOthers && (word.isWord("...") || word.isWord("…") || word.isWord("⋯"))) {
      body.gap(word.span());
    } else {
      emptyString.checkNotDoubtful(word.span());
      return false;
    }
    return true;
  }

  private void readWord(RightSidePiece word, boolean attached, ExprBuilder body) {
    if (!names.contains(word.text()) && RANGES.stream().anyMatch(word.text()::contains)) {
      throw new DiagnosticException(
          word.span(),
          "this looks like a range, which a textbook grammar does not have",
          "write 0 | 1 | ... | 9, or put the text in quotes if it is a terminal");
    } else if (layout.isSpaced()) {
      spaced.read(word, attached, body);
    } else {
      compact.read(word, body);
    }
  }

  /** A terminal without quotes. */
  static Expr terminal(RightSidePiece symbol, WordStyle layout) {
    EmptyString emptyString = layout.conventions().emptyString();
    if (emptyString.isSign(symbol.text())) {
      return emptyString.amongOthers(symbol.span());
    }
    Typography.checkBare(symbol.span());
    return new Literal(symbol.text(), false, symbol.span());
  }

  /** In {@code (a | b)} the brackets may group, or the bar may be a terminal. */
  private static void checkBarsInBrackets(WrittenProduction production) {
    RightSidePiece open = null;
    for (List<RightSidePiece> alternative : production.alternatives()) {
      if (alternative.size() == 1 && alternative.get(0).text().length() == 1) {
        continue;
      }
      int depth = 0;
      RightSidePiece opener = null;
      for (RightSidePiece piece : alternative) {
        for (int i = 0;
            piece.kind() == RightSidePiece.Kind.WORD && i < piece.text().length();
            i++) {
          char c = piece.text().charAt(i);
          if ("([{".indexOf(c) >= 0 && depth++ == 0) {
            opener = piece.part(i, i + 1);
          } else if (")]}".indexOf(c) >= 0 && depth > 0) {
            depth--;
          } else if (")]}".indexOf(c) >= 0 && open != null) {
            throw new DiagnosticException(
                open.span(),
                "this bracket closes only after a bar, so it may be a terminal or start a group",
                Conventions.BRACKETS_HELP);
          }
        }
      }
      open = depth > 0 ? opener : open;
    }
  }
}
