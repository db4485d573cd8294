package dev.cyk.notation.antlr;

import dev.cyk.lexing.Language;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.notation.Notation;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.FileNames;
import dev.cyk.text.Source;
import java.util.ArrayList;
import java.util.List;

/** ANTLR 4. No class of ANTLR's is loaded until a grammar is read. */
public final class AntlrNotation implements Notation {
  static final String NAME = "antlr4";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> extensions() {
    return List.of("g4");
  }

  @Override
  public int resemblance(Source source) {
    return new Preamble(source.text()).resemblance();
  }

  @Override
  public Language read(Source source, GrammarRequest request, Diagnostics diagnostics) {
    ToolPreloader.startOnce();
    try {
      return AntlrReader.read(source, request, diagnostics);
    } catch (OutOfMemoryError e) {
      // ANTLR's trees cannot be charged to a budget, and by now they can all be collected.
      throw new DiagnosticException(
          source.span(0, 0),
          "ANTLR needs more memory for this grammar than Maven has",
          "raise -Xmx in MAVEN_OPTS or in .mvn/jvm.config");
    }
  }

  @Override
  public List<String> servedBy(Source source) {
    List<String> served = new ArrayList<>(new Preamble(source.text()).grammarsNamed());
    // A lexer has no rule to start from, so it can only serve, even if no grammar here names it.
    if (new Preamble(source.text()).isLexer() && source.path() != null) {
      served.add(FileNames.withoutExtension(FileNames.name(source.path())));
    }
    return served;
  }
}
