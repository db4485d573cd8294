package dev.cyk.notation.textbook;

import dev.cyk.grammar.Expr.Literal;
import dev.cyk.notation.Backslashes;
import dev.cyk.notation.Literals;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts the right side of one line into pieces, and sets its comment and its weights aside. */
final class PieceScanner {
  private final Set<String> names;
  private final boolean primedNames;
  private final WeightScanner weights;
  private final @Nullable Boolean escapes;
  private final Diagnostics diagnostics;
  private boolean bracketedNames;
  private boolean paddedNames;

  PieceScanner(
      Set<String> names,
      WeightScanner weights,
      @Nullable Boolean escapes,
      Diagnostics diagnostics) {
    this.escapes = escapes;
    this.names = names;
    this.weights = weights;
    this.primedNames = names.stream().anyMatch(name -> name.endsWith("'"));
    this.diagnostics = diagnostics;
  }

  /** Angle brackets are terminals until a left side has them. */
  void noteHead(RuleHead head) {
    bracketedNames |= head.bracketed();
    paddedNames |= head.isPadded();
  }

  void scanLine(TextCursor cursor, List<RightSidePiece> pieces) {
    for (cursor.skipBlanks(); cursor.peek() != '\n'; cursor.skipBlanks()) {
      int start = cursor.position();
      if (cursor.at("/* ") && cursor.peek(-1) == ' ' && !cursor.sees(3, "|")) {
        cursor.skipComment("/*", "*/");
      } else if (TrailingComment.startsAt(cursor, pieces, names)) {
        cursor.skipToLineEnd();
      } else if (cursor.at("||")) {
        throw new DiagnosticException(
            cursor.takeSpan(2),
            "'||' may be a terminal, or an empty alternative between two bars",
            "write '||' for the terminal, or | ε | for the empty alternative");
      } else if (cursor.take("|")) {
        pieces.add(new RightSidePiece(RightSidePiece.Kind.BAR, "|", cursor.spanFrom(start)));
      } else if (cursor.sees(0, "'\"")) {
        pieces.add(quoted(cursor));
      } else if (!weights.take(cursor, pieces)) {
        String name = takeName(cursor);
        pieces.add(
            name != null
                ? new RightSidePiece(RightSidePiece.Kind.NAME, name, cursor.spanFrom(start))
                : word(cursor));
      }
    }
  }

  private RightSidePiece quoted(TextCursor cursor) {
    boolean loneBackslash =
        cursor.peek(1) == '\\' && cursor.peek(2) == cursor.peek() && cursor.sees(3, " \n|");
    Backslashes.Meaning usual =
        loneBackslash ? Backslashes.Meaning.PLAIN : Backslashes.Meaning.USUAL_ESCAPES;
    Literal literal =
        Literals.take(cursor, escapes == null ? usual : Backslashes.stated(escapes).meaning());
    Typography.checkQuoted(literal.span(), diagnostics);
    return new RightSidePiece(RightSidePiece.Kind.QUOTED, literal.text(), literal.span());
  }

  private @Nullable String takeName(TextCursor cursor) {
    return bracketedNames ? RuleHead.takeBracketed(cursor, paddedNames) : null;
  }

  private RightSidePiece word(TextCursor cursor) {
    int start = cursor.position();

    do {
      if (RuleHead.Definer.take(cursor.copy()) == RuleHead.Definer.ARROW && !cursor.at("=>")) {
        int arrow = cursor.position();
        RuleHead.Definer.take(cursor);
        throw new DiagnosticException(
            cursor.spanFrom(arrow),
            "this rule has a second arrow",
            "write one rule a line, or put the arrow in quotes if it is a terminal");
      }
      cursor.advance(1);
      cursor.skipPlainWord();
    } while (!endsWord(cursor));
    Span span = cursor.spanFrom(start);
    return new RightSidePiece(RightSidePiece.Kind.WORD, Typography.name(span.text()), span);
  }

  private boolean endsWord(TextCursor cursor) {
    return cursor.sees(0, " \n|\"")
        || (cursor.at("'") && !isPrime(cursor))
        || (cursor.at("<") && takeName(cursor.copy()) != null)
        || WeightScanner.endsWord(cursor);
  }

  /** Tells {@code aS'bS'} and {@code don't} from {@code E'/'T}. */
  private boolean isPrime(TextCursor cursor) {
    char before = cursor.peek(-1);
    if (!Character.isLetterOrDigit(before) && !CompactNames.isSuffix(before)) {
      return false;
    } else if (primedNames) {
      return true;
    }
    int length = 1;
    while (!cursor.sees(length, " \n'") && !Character.isUpperCase(cursor.peek(length))) {
      length++;
    }
    return length == 1 || cursor.peek(length) != '\'';
  }
}
