package dev.cyk.notation.ebnf;

import dev.cyk.notation.Lexeme;
import dev.cyk.notation.ebnf.Dialect.Brackets;
import dev.cyk.notation.ebnf.Dialect.Trait;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Chooses a file's dialect from what a first reading of it shows. */
final class DialectGuess {
  private static final String HELP =
      "set <notation> to w3c-ebnf if square brackets are classes, or to iso-ebnf if they are"
          + " optional parts";

  private final List<Span> names = new ArrayList<>();
  private final List<Span> words = new ArrayList<>();
  private boolean classes;
  private boolean options;
  private boolean letters;

  /** The dialect for the first reading. */
  static Dialect initial() {
    return new Dialect(Brackets.MIXED, Set.of());
  }

  void note(SquareBrackets.Content content, Span brackets) {
    switch (content) {
      case CLASS -> classes = true;
      case SYNTAX -> options = true;
      case NAME -> names.add(brackets);
      case WORD -> words.add(brackets);
      case LETTERS -> letters = true;
    }
  }

  /** Braces go with optional parts in square brackets. */
  void noteBrace() {
    options = true;
  }

  /** The first dialect, corrected by what the file has shown. Its doubts are recorded. */
  Dialect conclude(Dialect first, List<Lexeme> lexemes, Diagnostics diagnostics) {
    Dialect dialect = new Dialect(brackets(diagnostics), first.traits());
    if (!Outline.mostlyPeriods(lexemes)) {
      return first.has(Trait.REX) ? dialect.with(Trait.PERIOD_IS_ANY_CHARACTER) : dialect;
    }
    boolean plainEquals = false;
    for (Lexeme lexeme : lexemes) {
      plainEquals = lexeme.kind() == Lexeme.Kind.DEFINER ? lexeme.text().equals("=") : plainEquals;
    }
    return plainEquals ? dialect.with(Trait.ESCAPES) : dialect;
  }

  /** A single word in brackets is what all the other brackets are. */
  private Brackets brackets(Diagnostics diagnostics) {
    if (options) {
      return classes || !letters ? Brackets.MIXED : Brackets.OPTIONS;
    } else if (!classes && !names.isEmpty()) {
      return Brackets.MIXED;
    }
    for (Span name : names) {
      diagnostics.error(
          name, name.text() + " may be a class of characters, or a rule that is optional", HELP);
    }
    for (Span word : words) {
      // Nobody lists a character twice.
      if (!classes || word.text().chars().distinct().count() < word.text().length()) {
        diagnostics.warning(
            word, word.text() + " is read as a class of characters, not as an optional rule", HELP);
        break;
      }
    }
    return words.isEmpty() ? Brackets.MIXED : Brackets.CLASSES;
  }
}
