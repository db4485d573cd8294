package dev.cyk.notation.writer;

import dev.cyk.lexing.Language;
import dev.cyk.text.Limits;
import java.util.List;

/**
 * A grammar file's content.
 *
 * @param extension the file extension that suits its notation, without the dot
 * @param caveats how reading it back differs from reading the original, a sentence each
 */
public record GrammarText(String text, String extension, List<String> caveats) {
  /**
   * Writes a language whose rules are choices of sequences of symbols, with the start rule first. A
   * textbook grammar stays one if that notation can say it; all others become W3C EBNF.
   */
  public static GrammarText of(Language language, Limits limits) {
    GrammarText textbook =
        language.notation().equals("textbook") ? TextbookWriter.write(language, limits) : null;
    return textbook != null ? textbook : EbnfWriter.write(language);
  }
}
