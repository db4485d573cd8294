package dev.cyk.notation;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import java.util.Set;

/** Keeps another notation's comment after a rule from being read as terminals without quotes. */
public final class ForeignComments {
  private static final int LONGEST_LOOK = 200;
  private static final int WORDS_OF_A_SENTENCE = 3;

  private ForeignComments() {}

  /**
   * Throws if {@code ;}, {@code %} or {@code --} stands at the cursor before nothing but words, and
   * either two spaces set it off or the words are several.
   *
   * @param names the words that are rules
   */
  public static void checkNoneAt(TextCursor cursor, Set<String> names) {
    int length = cursor.at("-- ") ? 2 : cursor.at("; ") || cursor.at("% ") ? 1 : 0;
    if (length == 0 || cursor.peek(-1) != ' ') {
      return;
    }
    TextCursor rest = cursor.copy();
    Span mark = rest.takeSpan(length);
    int end = 0;
    for (; end < LONGEST_LOOK && rest.peek(end) != '\n'; end++) {
      if (rest.sees(end, "|<'\"")) {
        return;
      }
    }
    String[] words = Typography.name(rest.takeSpan(end).text()).split(" ", -1);
    for (String word : words) {
      if (names.contains(word)) {
        return;
      }
    }
    boolean prose = words[0].chars().anyMatch(Character::isLetter);
    if (prose && (cursor.peek(-2) == ' ' || words.length >= WORDS_OF_A_SENTENCE)) {
      throw doubtful(mark);
    }
  }

  public static DiagnosticException doubtful(Span mark) {
    return new DiagnosticException(
        mark,
        "this '" + mark.text() + "' may be a terminal or start a comment",
        "put it in quotes if it is a terminal, or give the comment a line of its own");
  }
}
