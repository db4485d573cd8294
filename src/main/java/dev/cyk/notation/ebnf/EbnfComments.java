package dev.cyk.notation.ebnf;

import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.Span;
import java.util.List;

/** Skips the parts of a file that are not syntax. */
final class EbnfComments {
  private static final List<String> CONSTRAINTS = List.of("wfc:", "vc:", "nsc:");

  private EbnfComments() {}

  /** Skips a block comment, if one starts here. Those in parentheses nest. */
  static boolean skipBlock(TextCursor cursor) {
    if (cursor.at("/*")) {
      cursor.skipComment("/*", "*/");
      return true;
    }
    int start = cursor.position();
    if (!cursor.take("(*")) {
      return false;
    }
    for (int depth = 1; depth > 0; ) {
      if (cursor.atEnd()) {
        throw cursor.unclosedComment(start, "*)");
      } else if (cursor.take("*)")) {
        depth--;
      } else if (!cursor.at("(*)") && cursor.take("(*")) {
        depth++;
      } else {
        cursor.advance(1);
      }
    }
    return true;
  }

  /** The words of a block comment. */
  static String words(Span comment) {
    String text = comment.text();
    return Typography.name(text.substring(2, text.length() - 2).replace('\n', ' '));
  }

  /** Skips a line comment, a processing instruction or a constraint of the XML specifications. */
  static boolean skipOther(TextCursor cursor, Dialect dialect) {
    if (dialect.has(Dialect.Trait.GBNF)) {
      return false;
    } else if (cursor.at("//") || (cursor.at("--") && cursor.sees(2, " -\n"))) {
      cursor.skipToLineEnd();
    } else if (cursor.at("<?")) {
      cursor.skipComment("<?", "?>");
    } else if (cursor.at("[") && isConstraint(cursor)) {
      cursor.skipComment("[", "]");
    } else {
      return false;
    }
    return true;
  }

  private static boolean isConstraint(TextCursor bracket) {
    TextCursor cursor = bracket.copy();
    cursor.advance(1);
    cursor.skipBlanks();
    String text = cursor.source().text();
    for (String label : CONSTRAINTS) {
      if (text.regionMatches(true, cursor.position(), label, 0, label.length())) {
        return true;
      }
    }
    return false;
  }
}
