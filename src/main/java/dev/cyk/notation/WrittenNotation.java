package dev.cyk.notation;

import dev.cyk.lexing.Language;
import dev.cyk.lexing.Languages;
import dev.cyk.lexing.WrittenGrammar;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A notation whose files give rules over characters, and leave the lexer to be derived. */
public abstract class WrittenNotation implements Notation {
  /** Reads the files of one grammar, the main one first, and records their errors. */
  public abstract WrittenGrammar parse(
      List<Source> sources, Limits limits, Diagnostics diagnostics);

  @Override
  public final Language read(Source source, GrammarRequest request, Diagnostics diagnostics) {
    List<Source> sources = new ArrayList<>(List.of(source));
    Set<Path> seen = new HashSet<>(Set.of(request.file().toAbsolutePath().normalize()));
    for (Path file : request.imports()) {
      if (seen.add(file.toAbsolutePath().normalize())) {
        try {
          sources.add(request.reader().grammar(file, diagnostics));
        } catch (DiagnosticException unreadable) {
          diagnostics.absorb(unreadable);
        }
      }
    }
    WrittenGrammar written = parse(sources, request.limits(), diagnostics);
    diagnostics.throwIfErrors();
    if (written.grammar().rules().isEmpty()) {
      throw new DiagnosticException(source.span(0, 0), "this grammar has no rules");
    }
    return Languages.build(written, request.tokens(), request.limits(), diagnostics);
  }
}
