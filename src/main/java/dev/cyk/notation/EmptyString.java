package dev.cyk.notation;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.Locale;
import java.util.Set;

/** How grammars spell the empty string without quotes. */
public final class EmptyString {
  private static final Set<String> SIGNS = Set.of("ε", "ϵ", "λ", "Λ", "ɛ", "𝜀", "𝜖", "𝜆");
  private static final Set<String> WORDS =
      Set.of("epsilon", "eps", "\\epsilon", "\\varepsilon", "\\lambda", "%empty");
  private static final Set<String> DOUBTFUL = Set.of("lambda", "empty", "∈", "є", "ℇ", "ξ");

  private EmptyString() {}

  public static boolean isSign(String symbol) {
    return SIGNS.contains(symbol);
  }

  /** Whether a word that is a whole alternative, and no rule's name, is the empty string. */
  public static boolean isSpelt(String word) {
    return isSign(word) || WORDS.contains(word.toLowerCase(Locale.ROOT));
  }

  /** Refuses a whole alternative that some authors write for the empty string, and others mean. */
  public static void checkNotDoubtful(Span word) {
    if (DOUBTFUL.contains(word.text())) {
      throw doubtful(word);
    }
  }

  public static DiagnosticException doubtful(Span word) {
    return new DiagnosticException(
        word,
        Visible.quoted(word.text()) + " may be the empty string or a terminal",
        "write ε as an alternative of its own for the empty string, or put the terminal in quotes");
  }
}
