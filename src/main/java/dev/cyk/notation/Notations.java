package dev.cyk.notation;

import dev.cyk.lexing.Language;
import dev.cyk.notation.abnf.AbnfNotation;
import dev.cyk.notation.antlr.AntlrNotation;
import dev.cyk.notation.bnf.BnfNotation;
import dev.cyk.notation.ebnf.EbnfNotation;
import dev.cyk.notation.textbook.TextbookNotation;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Visible;
import java.util.List;
import java.util.Locale;

/** The known notations, and the choice among them. */
public final class Notations {
  private static final List<Notation> ALL =
      List.of(
          new TextbookNotation(),
          new BnfNotation(),
          new EbnfNotation(),
          new AbnfNotation(),
          new AntlrNotation());

  /** The weight of a file's extension against its content. */
  private static final int HINT = 10;

  private Notations() {}

  /** Reads a grammar, or throws a {@link DiagnosticException} with all its errors. */
  public static Language read(GrammarRequest request, Diagnostics diagnostics) {
    return read(request.grammarReader().grammar(request.file(), diagnostics), request, diagnostics);
  }

  /** Reads a grammar whose main file is already in memory. */
  public static Language read(Source source, GrammarRequest request, Diagnostics diagnostics) {
    String name = request.settings().text("notation");
    Notation notation = name == null ? detect(source) : named(name);
    Language language = notation.read(source, request, diagnostics);
    diagnostics.throwIfErrors();
    return language;
  }

  /** The notation that the text most looks like; the file's extension only tips the balance. */
  public static Notation detect(Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    Notation best = null;
    int bestScore = 0;
    for (Notation notation : ALL) {
      int score =
          notation.resemblance(source) + (notation.extensions().contains(extension) ? HINT : 0);
      if (score > bestScore) {
        best = notation;
        bestScore = score;
      }
    }
    if (best == null) {
      throw new DiagnosticException(
          source.span(0, 0),
          "this does not look like a grammar in any known notation",
          "set <notation> to " + Visible.list(names(), "or") + " to see what is wrong with it");
    }
    return best;
  }

  private static Notation named(String name) {
    for (Notation notation : ALL) {
      if (notation.name().equalsIgnoreCase(name)) {
        return notation;
      }
    }
    throw new DiagnosticException(
        null, "unknown notation " + Visible.quoted(name), "use " + Visible.list(names(), "or"));
  }

  private static List<String> names() {
    return ALL.stream().map(Notation::name).toList();
  }
}
