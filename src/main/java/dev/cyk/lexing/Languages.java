package dev.cyk.lexing;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;

/** Chooses a written grammar's mode and builds its lexer. */
public final class Languages {
  private Languages() {}

  /** Builds the language, or throws a {@link DiagnosticException}. */
  public static Language build(
      WrittenGrammar written, TokenOptions options, Limits limits, Diagnostics diagnostics) {
    return new Language(
        written.notation(), written.grammar(), new CharacterLexer(), written.sources());
  }
}
