package dev.cyk.notation.textbook;

import dev.cyk.notation.ForeignComments;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.Span;
import java.util.List;
import java.util.Set;

/** Tells a comment after a rule from the terminals {@code #} and {@code //}. */
final class TrailingComment {
  private static final int SHORTEST_WORD = 3;
  private static final int PIECES_COMPARED = 50;

  private TrailingComment() {}

  /** Whether a comment starts at the cursor. Throws if that cannot be told. */
  static boolean startsAt(TextCursor cursor, List<RightSidePiece> before, Set<String> names) {
    ForeignComments.checkNoneAt(cursor, names);
    int length = cursor.at("#") ? 1 : cursor.at("//") ? 2 : 0;
    if (length == 0 || cursor.peek(-1) != ' ') {
      return false;
    }
    TextCursor rest = cursor.copy();
    Span mark = rest.takeSpan(length);
    boolean apart = rest.peek() == ' ';
    rest.skipBlanks();
    RightSidePiece.Kind last =
        before.isEmpty() ? RightSidePiece.Kind.BAR : before.get(before.size() - 1).kind();
    boolean leads = last == RightSidePiece.Kind.BAR;
    if (rest.sees(0, "\n|") || (leads && (!apart || rest.at("#") || rest.at("//")))) {
      return false;
    } else if (last == RightSidePiece.Kind.QUOTED || (apart && !leads && cursor.peek(-2) == ' ')) {
      return true;
    }
    int start = rest.position();
    rest.skipToLineEnd();
    String text = Typography.name(rest.spanFrom(start).text());
    for (String word : text.contains("|") ? new String[0] : text.split(" ", -1)) {
      if (isProse(word) && !names.contains(word) && !holds(before, word)) {
        return true;
      }
    }
    throw ForeignComments.doubtful(mark);
  }

  private static boolean isProse(String word) {
    return word.chars().distinct().count() >= SHORTEST_WORD
        && word.chars().anyMatch(Character::isLowerCase)
        && word.chars().skip(1).noneMatch(Character::isUpperCase);
  }

  private static boolean holds(List<RightSidePiece> pieces, String word) {
    return pieces.subList(Math.max(0, pieces.size() - PIECES_COMPARED), pieces.size()).stream()
        .anyMatch(piece -> piece.isWord(word));
  }
}
