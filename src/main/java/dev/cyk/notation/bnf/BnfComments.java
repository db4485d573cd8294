package dev.cyk.notation.bnf;

import dev.cyk.notation.CodePointSigns;
import dev.cyk.notation.ForeignComments;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells comments from the terminals that start like them: {@code ;}, {@code #} and {@code //}. */
final class BnfComments {
  private static final int LONGEST_LOOK = 200;
  private static final int WORDS_OF_PROSE = 2;

  private final boolean quoting;

  /** Takes whether the file quotes its terminals. */
  BnfComments(boolean quoting) {
    this.quoting = quoting;
  }

  /** The rule that starts here, in the middle of a line. */
  static @Nullable RuleHead headAt(TextCursor cursor) {
    TextCursor ahead = cursor.copy();
    if (RuleHead.takeBracketed(ahead) == null) {
      return null;
    }
    ahead.skipBlanks();
    return ahead.at("::=") ? RuleHead.at(cursor) : null;
  }

  /** Whether a comment runs from the cursor to the end of the line. Throws if that is in doubt. */
  boolean endsLine(TextCursor cursor, Definition rule) {
    if (!(quoting && cursor.at(";"))) {
      ForeignComments.checkNoneAt(cursor, Set.of());
    }
    if (cursor.at(";")) {
      TextCursor ahead = cursor.copy();
      ahead.advance(1);
      ahead.skipBlanks();
      if (ahead.peek() == '\n' || headAt(ahead) != null) {
        return false;
      } else if (quoting != isSyntax(cursor)) {
        return quoting;
      }
      throw ForeignComments.doubtful(cursor.takeSpan(1));
    }
    int length = cursor.at("#") ? 1 : cursor.at("//") ? 2 : 0;
    if (length == 0 || cursor.peek(-1) != ' ' || CodePointSigns.at(cursor)) {
      return false;
    } else if (quoting) {
      return !isSyntax(cursor) && !CodePointSigns.atPaddedSlip(cursor);
    }
    boolean beforeWord = cursor.peek(length) == ' ' && Character.isLetter(cursor.peek(length + 1));
    if (beforeWord && !rule.last().is("|") && isSyntax(cursor)) {
      throw ForeignComments.doubtful(cursor.takeSpan(length));
    }
    return (!rule.last().is("|") || rule.isLoneBar()) && !isSyntax(cursor);
  }

  /** Whether the line that starts at the cursor is a comment. */
  boolean fillsLine(TextCursor cursor) {
    boolean margin = cursor.peek(-1) == '\n';
    if (cursor.at(";")) {
      return cursor.peek(1) != '\n' && (margin || !isSyntax(cursor));
    }
    return cursor.at("//") || (cursor.at("#") && !(quoting && CodePointSigns.at(cursor)));
  }

  boolean startsBlock(TextCursor cursor) {
    if (!cursor.at("/*") && !cursor.at("(* ")) {
      return false;
    }
    int length = 2;
    while (!quoting && !cursor.sees(length, "\n<|*")) {
      length++;
    }
    return quoting || cursor.peek(length) == '*';
  }

  /** Whether what follows the sign at the cursor reads as more symbols, and not as words. */
  private boolean isSyntax(TextCursor sign) {
    TextCursor cursor = sign.copy();
    cursor.advance(sign.at("//") ? 2 : 1);
    int length = 0;
    while (length < LONGEST_LOOK && cursor.peek(length) != '\n') {
      length++;
    }
    String rest = Typography.name(cursor.takeSpan(length).text());
    if (quoting) {
      return !rest.isEmpty()
          && "<\"|".indexOf(rest.charAt(0)) >= 0
          && ">\"".indexOf(rest.charAt(rest.length() - 1)) >= 0;
    }
    return rest.contains("<")
        || rest.contains("|")
        || rest.split(" ", -1).length < WORDS_OF_PROSE
        || !Character.isLetter(rest.charAt(0));
  }
}
