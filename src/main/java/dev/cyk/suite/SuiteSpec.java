package dev.cyk.suite;

import dev.cyk.fixture.CaseSources;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.text.Limits;
import dev.cyk.text.SourceReader;
import org.jspecify.annotations.Nullable;

/**
 * A grammar and its cases, as configured.
 *
 * @param start the start rule as the user wrote it, or null for the grammar's own
 * @param exact whether case files are taken with no leniency
 */
public record SuiteSpec(
    String name,
    GrammarRequest grammar,
    @Nullable String start,
    boolean allowUndefined,
    CaseSources cases,
    boolean exact,
    Gates gates) {

  public SourceReader reader() {
    return grammar.reader();
  }

  public Limits limits() {
    return grammar.limits();
  }
}
