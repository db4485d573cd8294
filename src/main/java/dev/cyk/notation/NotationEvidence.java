package dev.cyk.notation;

import dev.cyk.text.Source;

/** What the first rules of a text look like: the evidence for telling our own notations apart. */
public final class NotationEvidence {
  private static final int ENOUGH_RULES = 200;
  private static final int SLIGHTLY = 5;
  private static final int CLEARLY = 30;

  private int arrows;
  private int bracketed;
  private int colons;
  private int equals;
  private int abnfSigns;
  private int ebnfSigns;
  private int bars;
  private int terminators;
  private boolean abnfOnly;
  private int quotes;
  private int postfixes;

  private NotationEvidence() {}

  public static NotationEvidence of(Source source) {
    NotationEvidence survey = new NotationEvidence();
    TextCursor cursor = new TextCursor(source);
    while (!cursor.atEnd() && survey.rules() < ENOUGH_RULES) {
      cursor.skipSpace();
      RuleHead head = RuleHead.at(cursor);
      if (head != null) {
        survey.count(head);
        cursor.moveTo(head.symbol().end());
      }
      if (head != null || !PageBreaks.isFurniture(cursor)) {
        survey.readSigns(cursor);
      }
      cursor.nextLine();
    }
    return survey;
  }

  public int textbook() {
    return score(arrowsAreEbnf() ? 0 : arrows);
  }

  public int bnf() {
    return score(bracketed);
  }

  public int abnf() {
    return Math.max(0, score(equals) - Math.max(0, leanToEbnf()));
  }

  public int ebnf() {
    return Math.max(
        score(colons + (arrowsAreEbnf() ? arrows : 0)), score(equals) + Math.min(0, leanToEbnf()));
  }

  /** Text that is valid in both notations leans so little that the extension can tip it. */
  private int leanToEbnf() {
    if (ebnfSigns == 0 && !abnfOnly) {
      return terminators > abnfSigns ? SLIGHTLY : -SLIGHTLY;
    }
    // A bar is the commonest slip in ABNF, whose literals would then stop ignoring case.
    int lean = ebnfSigns == bars && terminators == 0 ? SLIGHTLY : CLEARLY;
    return ebnfSigns > 0 && ebnfSigns + terminators > abnfSigns ? lean : -CLEARLY;
  }

  private boolean arrowsAreEbnf() {
    return quotes > 0 && postfixes > 0;
  }

  private int rules() {
    return arrows + bracketed + colons + equals;
  }

  private int score(int matching) {
    return matching == 0 ? 0 : 20 + 60 * matching / rules();
  }

  private void count(RuleHead head) {
    if (head.definer() == RuleHead.Definer.ARROW) {
      arrows++;
    } else if (head.bracketed()) {
      bracketed++;
    } else if (head.definer() == RuleHead.Definer.COLONS) {
      colons++;
    } else {
      equals++;
    }
  }

  /** Reads to the end of the line, or of the line where a comment that starts in it ends. */
  private void readSigns(TextCursor cursor) {
    boolean spaced = false;
    while (cursor.peek() != '\n') {
      char c = cursor.peek();
      if (cursor.at("/*") && cursor.sees(2, " *\n") && cursor.sees(-1, " \n")) {
        skipComment(cursor, "*/");
      } else if (cursor.at("(*") && (cursor.sees(2, " *\n") || cursor.peek(-1) == '\n')) {
        skipComment(cursor, "*)");
      } else if (cursor.at("//") || (c == '#' && cursor.sees(-1, " \n") && cursor.sees(1, " #"))) {
        return;
      } else if (c == ';') {
        readSemicolon(cursor);
        return;
      } else if (c == '"' || (c == '\'' && !Character.isLetterOrDigit(cursor.peek(-1)))) {
        if (Literals.takeIfClosed(cursor, false) == null) {
          return;
        }
        quotes++;
        ebnfSigns += c == '\'' ? 1 : 0;
      } else if (RuleHead.takeBracketed(cursor) == null) {
        spaced |= c == ' ' && !cursor.sees(-1, " >→|") && !cursor.sees(1, " |\n");
        if (rules() > 0) {
          readOperator(cursor, spaced);
        }
        cursor.advance(1);
      }
    }
  }

  private void readOperator(TextCursor cursor, boolean spaced) {
    char c = cursor.peek();
    boolean afterOperand = Character.isLetter(cursor.peek(-1)) || cursor.sees(-1, ")]\"'");
    if (cursor.sees(0, "*+?") && afterOperand && cursor.sees(1, " \n);")) {
      postfixes += spaced ? 1 : 0;
      ebnfSigns++;
    } else if (c == '%' && cursor.sees(1, "xXdDbBsSiI")) {
      abnfSigns += 5;
      abnfOnly = true;
    } else if (c == '*' && !cursor.sees(1, " \n)")) {
      abnfSigns += 3;
      abnfOnly = true;
    } else if (c == '/') {
      abnfSigns++;
    } else if (cursor.sees(0, "|,{…`") || (c == '.' && cursor.sees(1, " \n"))) {
      ebnfSigns++;
      bars += c == '|' ? 1 : 0;
    }
  }

  /** A semicolon ends a rule in EBNF, and starts a comment in ABNF. */
  private void readSemicolon(TextCursor cursor) {
    boolean first = cursor.startsLine();
    cursor.advance(1);
    cursor.skipBlanks();
    if (cursor.peek() == '\n' || cursor.at("(*") || cursor.at("/*") || cursor.at("//")) {
      terminators += first ? 0 : 1;
    } else if (first || RuleHead.at(cursor) == null) {
      abnfSigns += 2;
      abnfOnly = true;
    } else {
      cursor.skipToLineEnd();
      terminators += cursor.peek(-1) == ';' ? 1 : 0;
    }
  }

  private void skipComment(TextCursor cursor, String closer) {
    int end = cursor.source().text().indexOf(closer, cursor.position() + 2);
    cursor.moveTo(end < 0 ? Integer.MAX_VALUE : end + 2);
    ebnfSigns += end < 0 ? 0 : 2;
  }
}
