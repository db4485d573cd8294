package dev.cyk.notation.ebnf;

import dev.cyk.notation.Backslashes;
import dev.cyk.notation.Conventions;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.ebnf.Dialect.Trait;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Settles each file's dialect, and reads the file in it.
 *
 * @param names the names that the grammar's lines and the suite's tokens define
 */
record OutlineReader(
    Set<String> names, Conventions conventions, Limits limits, Diagnostics diagnostics) {

  Outline read(Source source, String notation) {
    boolean gbnf = source.name().toLowerCase(Locale.ROOT).endsWith(".gbnf");
    Dialect named = Dialect.named(gbnf && notation.equals("ebnf") ? "gbnf" : notation);
    Dialect dialect =
        named == null ? DialectGuess.initial() : gbnf ? named.with(Trait.ESCAPES) : named;
    if (source.text().contains("<?TOKENS?>")) {
      dialect = dialect.with(Trait.REX, Trait.DOLLAR_IS_END_OF_INPUT, Trait.BLANK_ALTERNATIVES);
    } else if (source.text().contains(Outline.TERMINALS)) {
      dialect = dialect.with(Trait.DOLLAR_IS_END_OF_INPUT);
    }
    DialectGuess guess = new DialectGuess();
    Diagnostics first = new Diagnostics();
    List<Lexeme> lexemes;
    try {
      lexemes = scan(source, dialect, guess, first);
    } catch (DiagnosticException tooManyErrors) {
      first.all().forEach(diagnostics::add);
      throw tooManyErrors;
    }
    Dialect chosen = named == null ? guess.conclude(dialect, lexemes, diagnostics) : dialect;
    if (chosen.brackets() == dialect.brackets() && chosen.traits().equals(dialect.traits())) {
      first.all().forEach(diagnostics::add);
    } else {
      lexemes = scan(source, chosen, new DialectGuess(), diagnostics);
    }
    return new Outline(lexemes, chosen, diagnostics);
  }

  private List<Lexeme> scan(Source source, Dialect dialect, DialectGuess guess, Diagnostics found) {
    Boolean stated = conventions.escapes();
    boolean escapes = dialect.has(Trait.ESCAPES);
    Backslashes backslashes =
        stated != null || dialect.has(Trait.NAMED)
            ? Backslashes.stated(stated != null ? stated : escapes)
            : Backslashes.guessed(source, escapes, escapes);
    EbnfTerminals terminals = new EbnfTerminals(dialect, names, backslashes, guess, found);
    return new EbnfScanner(
            source, dialect, names, terminals, conventions.emptyString(), limits, found)
        .scan();
  }
}
