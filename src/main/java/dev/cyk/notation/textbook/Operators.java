package dev.cyk.notation.textbook;

import dev.cyk.notation.Conventions;
import dev.cyk.notation.textbook.RightSidePiece.Kind;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * The reading of a production in which brackets are operators: {@code [x]} and the linguists'
 * {@code (x)} are optional, {@code {x}} is zero or more, and {@code (x | y)} is a group.
 */
final class Operators {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final Set<String> BEFORE_A_CONDITION = Set.of("if", "while", "for", "switch");

  private final Set<String> names;
  private final boolean signs;
  private final List<RightSidePiece> pieces = new ArrayList<>();

  /** The index of the opener and of the closer of each pair that is an operator. */
  private final IntList pairs = new IntList();

  /** Takes whether the grammar {@link #hasSigns}. */
  Operators(WrittenProduction production, Set<String> names, boolean signs) {
    this.names = names;
    this.signs = signs;
    production.pieces().forEach(this::cut);
    pair();
  }

  /** The pieces, with the operators apart and marked. */
  List<RightSidePiece> pieces() {
    return pieces;
  }

  /**
   * Whether the grammar has the signs of a programming language, where parentheses are terminals.
   */
  static boolean hasSigns(List<WrittenProduction> productions, Set<String> names) {
    for (WrittenProduction production : productions) {
      for (RightSidePiece piece : production.pieces()) {
        if (piece.kind() == Kind.WORD && "+-*/".contains(piece.text())) {
          return true;
        }
      }
    }
    return holdAny(productions, names, "=,;<>&~∧∨¬");
  }

  private static boolean holdAny(
      List<WrittenProduction> productions, Set<String> names, String signs) {
    for (WrittenProduction production : productions) {
      for (RightSidePiece piece : production.pieces()) {
        for (int i = 0; piece.kind() == Kind.WORD && i < piece.text().length(); i++) {
          if (signs.indexOf(piece.text().charAt(i)) >= 0 && !names.contains(piece.text())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Warns of the first brackets that are read as terminals, but stand where operators would. */
  static void warnOfLikely(
      List<WrittenProduction> productions, Set<String> names, Diagnostics diagnostics) {
    for (WrittenProduction production : productions) {
      for (RightSidePiece piece : production.pieces()) {
        if (isNameInAngles(piece, names)) {
          diagnostics.warning(
              piece.span(),
              "these angle brackets are read as terminals, since no left side has them",
              "set <plainBrackets> to false if they only mark the name, or to true if they are terminals");
          return;
        }
      }
    }
    if (!holdAny(productions, names, OPENERS)) {
      return;
    }
    boolean signs = hasSigns(productions, names);
    for (WrittenProduction production : productions) {
      Operators reading = new Operators(production, names, signs);
      for (int i = 0; i < reading.pairs.size(); i += 2) {
        int opener = reading.pairs.get(i);
        int closer = reading.pairs.get(i + 1);
        if (reading.isLikely(opener, closer, production.head().name())) {
          RightSidePiece first = reading.pieces.get(opener);
          diagnostics.warning(
              first.span().to(reading.pieces.get(closer).span()),
              "these brackets are read as terminals, not as "
                  + (first.text().equals("{") ? "a repetition" : "an optional part"),
              Conventions.BRACKETS_HELP);
          return;
        }
      }
    }
  }

  private static boolean isNameInAngles(RightSidePiece piece, Set<String> names) {
    String text = piece.text();
    return piece.kind() == Kind.WORD
        && text.startsWith("<")
        && text.endsWith(">")
        && names.contains(text.substring(1, text.length() - 1));
  }

  private boolean isLikely(int opener, int closer, String head) {
    String first = pieces.get(opener + 1).text();
    String last = pieces.get(closer - 1).text();
    String before = isBar(opener - 1) ? "" : pieces.get(opener - 1).text();
    if (pieces.get(opener).text().equals("(")) {
      return !first.equals(head);
    }
    // What brackets enclose in a text does not start with a comma or an operator, or repeat a list.
    return !(isBar(opener - 1) && isBar(closer + 1))
        && (",;+*/".indexOf(first.charAt(0)) >= 0
            || first.equals("-")
            || first.equals("else")
            || (pieces.get(opener).text().equals("{")
                && names.contains(last)
                && last.equals(before)));
  }

  /** Cuts the brackets out of a word, and a last sign that may repeat what it touches. */
  private void cut(RightSidePiece piece) {
    String text = piece.text();
    if (isNameInAngles(piece, names)) {
      pieces.add(new RightSidePiece(Kind.NAME, text.substring(1, text.length() - 1), piece.span()));
      return;
    }
    int from = 0;
    for (int i = 0; piece.kind() == Kind.WORD && !names.contains(text) && i < text.length(); i++) {
      char c = text.charAt(i);
      if (text.startsWith("_{", i) && text.indexOf('}', i) > 0) {
        i = text.indexOf('}', i);
      } else if ((OPENERS + CLOSERS).indexOf(c) >= 0
          || (i == text.length() - 1
              && "*+?".indexOf(c) >= 0
              && (from == i || names.contains(text.substring(from, i))))) {
        if (from < i) {
          pieces.add(piece.part(from, i));
        }
        pieces.add(piece.part(i, i + 1));
        from = i + 1;
      }
    }
    if (from < text.length() || from == 0) {
      pieces.add(from == 0 ? piece : piece.part(from, text.length()));
    }
  }

  private void pair() {
    IntList open = new IntList();
    BitSet enclosesBar = new BitSet();
    for (int i = 0; i < pieces.size(); i++) {
      int top = open.isEmpty() ? -1 : open.get(open.size() - 1);
      if (isBar(i) && top >= 0) {
        enclosesBar.set(top);
      } else if (isOneOf(i, OPENERS) && !(isBar(i - 1) && isBar(i + 1))) {
        open.add(i);
      } else if (isOneOf(i, CLOSERS) && top >= 0) {
        open.pop();
        if (OPENERS.indexOf(pieces.get(top).text()) == CLOSERS.indexOf(pieces.get(i).text())
            && i > top + 1) {
          mark(top, i, enclosesBar.get(top));
        }
      } else if (isPostfix(i) && isRepeatable(pieces.get(i - 1))) {
        mark(i, Kind.COUNT);
      }
    }
  }

  private void mark(int opener, int closer, boolean enclosesBar) {
    boolean round = isOneOf(opener, "(");
    if ((round && enclosesBar) || (isPostfix(closer + 1) && !isOneOf(opener, "["))) {
      mark(opener, Kind.OPENER);
      mark(closer, Kind.GROUP_CLOSER);
    } else if (!round || isOptional(opener, closer)) {
      mark(opener, Kind.OPENER);
      mark(closer, Kind.CLOSER);
      pairs.add(opener);
      pairs.add(closer);
    }
  }

  /**
   * Parentheses stay terminals in {@code ( E )}, {@code f(x)}, {@code if (E)} and {@code F -> (E)}.
   */
  private boolean isOptional(int opener, int closer) {
    if (signs || !touchesNext(opener)) {
      return false;
    }
    return isBar(opener - 1)
        ? !isBar(closer + 1)
        : isOneOf(opener - 1, OPENERS + CLOSERS)
            || !(touchesNext(opener - 1)
                || BEFORE_A_CONDITION.contains(pieces.get(opener - 1).text()));
  }

  private void mark(int index, Kind kind) {
    pieces.set(index, new RightSidePiece(kind, pieces.get(index).text(), pieces.get(index).span()));
  }

  private boolean isPostfix(int index) {
    return isOneOf(index, "*+?") && !isBar(index - 1) && touchesNext(index - 1);
  }

  private boolean isRepeatable(RightSidePiece piece) {
    return piece.kind() != Kind.WORD ? piece.kind() != Kind.OPENER : names.contains(piece.text());
  }

  private boolean touchesNext(int index) {
    return pieces.get(index).touches(pieces.get(index + 1));
  }

  private boolean isBar(int index) {
    return index < 0 || index >= pieces.size() || pieces.get(index).kind() == Kind.BAR;
  }

  private boolean isOneOf(int index, String signs) {
    return !isBar(index)
        && pieces.get(index).kind() != Kind.QUOTED
        && pieces.get(index).text().length() == 1
        && signs.contains(pieces.get(index).text());
  }
}
