package dev.cyk.notation;

import dev.cyk.text.Diagnostics;
import dev.cyk.text.Settings;
import org.jspecify.annotations.Nullable;

/** What a suite says of how its files are written. Where it says nothing, their content decides. */
public record Conventions(
    EmptyString emptyString, @Nullable Boolean escapes, @Nullable Boolean plainBrackets) {

  /** The help for a sign that may be a terminal or an operator. */
  public static final String BRACKETS_HELP =
      "set <plainBrackets> to true if brackets and * + ? are terminals, or to false if they are"
          + " operators";

  public static Conventions of(Settings settings) {
    return new Conventions(
        new EmptyString(settings.text("emptyString")),
        settings.optionalFlag("escapes"),
        settings.optionalFlag("plainBrackets"));
  }

  /**
   * Tells of each setting that asks for what a notation does not do. That is no warning, since
   * suites in several notations may share their settings.
   */
  public static void noteUnheeded(String notation, Settings settings, Diagnostics diagnostics) {
    boolean antlr = notation.equals("antlr4");
    if (antlr || notation.equals("abnf")) {
      if (settings.text("emptyString") != null) {
        note("emptyString", notation, "which has no sign for it", diagnostics);
      }
      if (Boolean.valueOf(!antlr).equals(settings.optionalFlag("escapes"))) {
        note("escapes", notation, antlr ? "which always has them" : "which has none", diagnostics);
      }
    }
    if (antlr && settings.flag("reservedWords")) {
      note("reservedWords", notation, "whose own lexer settles ties", diagnostics);
    }
    if (settings.flag("plainBrackets") && !notation.equals("bnf") && !notation.equals("textbook")) {
      note("plainBrackets", notation, "whose terminals stand in quotes", diagnostics);
    }
  }

  private static void note(String name, String notation, String reason, Diagnostics diagnostics) {
    diagnostics.note(null, "<" + name + "> does not apply to " + notation + ", " + reason);
  }
}
