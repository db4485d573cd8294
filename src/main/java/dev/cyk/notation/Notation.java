package dev.cyk.notation;

import dev.cyk.lexing.Language;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import java.util.List;

/** One way of writing grammars. */
public interface Notation {
  int SURE = 100;

  /** The value of the {@code notation} parameter that selects it. */
  String name();

  /** The name of the notation of which this is a dialect, or its own. */
  default String family() {
    return name();
  }

  /** The file extensions, without the dot, that hint at it. */
  List<String> extensions();

  /**
   * How much the text looks like this notation, from 0 (not at all) to {@link #SURE} (could be
   * nothing else). It is asked of every grammar, so it is quick, linear, and loads no reader.
   */
  int resemblance(Source source);

  /** Reads the grammar, recording all its errors before it throws a {@link DiagnosticException}. */
  Language read(Source source, GrammarRequest request, Diagnostics diagnostics);

  /** The base names of the files that only serve this one, such as its imports and its lexer. */
  default List<String> servedBy(Source source) {
    return List.of();
  }
}
