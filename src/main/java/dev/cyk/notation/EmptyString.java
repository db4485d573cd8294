package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a grammar spells the empty string without quotes.
 *
 * @param stated the one spelling that the suite names; without it, all the usual ones count
 */
public record EmptyString(@Nullable String stated) {
  /** The stated spelling of a file that writes nothing at all. */
  static final String BLANK = "blank";

  private static final Set<String> SIGNS = Set.of("ε", "ϵ", "λ", "Λ", "ɛ", "𝜀", "𝜖", "𝜆");
  private static final Set<String> WORDS =
      Set.of("epsilon", "eps", "\\epsilon", "\\varepsilon", "\\lambda", "%empty");
  private static final Set<String> DOUBTFUL = Set.of("lambda", "empty", "∈", "є", "ℇ", "ξ");

  /** Whether a symbol is a sign that means the empty string wherever it stands. */
  public boolean isSign(String symbol) {
    return SIGNS.contains(symbol) && (stated == null || stated.equals(symbol));
  }

  /** Whether a word that is a whole alternative, and no rule's name, is the empty string. */
  public boolean isSpelt(String word) {
    return stated == null
        ? SIGNS.contains(word) || WORDS.contains(word.toLowerCase(Locale.ROOT))
        : stated.equals(word) && !stated.equals(BLANK);
  }

  /** Whether the stated spelling may be missing from a file, since it only rules out the others. */
  boolean mayBeAbsent() {
    return stated == null || stated.equals(BLANK) || SIGNS.contains(stated);
  }

  /** A sign among other symbols, which is a terminal for some authors. */
  public Expr amongOthers(Span sign) {
    checkStated(sign);
    return new Expr.Sequence(List.of(), sign);
  }

  /** Refuses a whole alternative that some authors write for the empty string, and others mean. */
  public void checkNotDoubtful(Span word) {
    if (DOUBTFUL.contains(word.text())) {
      checkStated(word);
    }
  }

  /** Refuses a symbol unless the suite has said whether it is the empty string. */
  public void checkStated(Span symbol) {
    checkStated(symbol, "a terminal");
  }

  /** Takes what else the symbol may be. */
  public void checkStated(Span symbol, String otherwise) {
    if (stated == null) {
      throw new DiagnosticException(
          symbol,
          Visible.quoted(symbol.text()) + " may be the empty string or " + otherwise,
          help(symbol.text(), otherwise));
    }
  }

  /** Whether an empty alternative stands before a bar that starts a rule's second line. */
  boolean isBeforeLeadingBar(Span bar) {
    if (stated == null) {
      throw new DiagnosticException(
          bar,
          "this bar may follow an empty alternative, or only line the alternatives up",
          "set <emptyString> to ε if the bar only lines them up, or to "
              + BLANK
              + " if an alternative is left blank");
    }
    return stated.equals(BLANK);
  }

  static String help(String symbol, String otherwise) {
    return "set <emptyString> to "
        + Visible.text(symbol)
        + " if it is the empty string, or to "
        + (symbol.equals("ε") ? BLANK : "ε")
        + " if it is "
        + otherwise;
  }
}
