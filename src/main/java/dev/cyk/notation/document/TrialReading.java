package dev.cyk.notation.document;

import dev.cyk.notation.WrittenNotation;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Extract;
import dev.cyk.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the statements that a notation's reader refuses. */
final class TrialReading {
  /** One error may hide others, and a reader stops at some number of them. */
  private static final int MOST_ROUNDS = 20;

  private TrialReading() {}

  /**
   * The first error of each, by its place. They are read together, as a reader learns from the
   * whole file.
   */
  static Map<Span, Diagnostic> errors(
      List<Statement> statements, WrittenNotation notation, DocumentRequest request) {
    Map<Span, Diagnostic> errors = new HashMap<>();
    for (int round = 0, known = -1; round < MOST_ROUNDS && errors.size() > known; round++) {
      known = errors.size();
      Extract extract = new Extract(request.document());
      TreeMap<Integer, Statement> byOffset = new TreeMap<>();
      for (Statement statement : statements) {
        if (!errors.containsKey(statement.place())) {
          byOffset.put(extract.length(), statement);
          statement.lines().forEach(extract::addLine);
        }
      }
      for (Diagnostic found : request.tryReading(extract.source(), notation)) {
        Span span = found.span();
        Map.Entry<Integer, Statement> at = span == null ? null : byOffset.floorEntry(span.start());
        if (found.isError() && at != null) {
          errors.putIfAbsent(at.getValue().place(), found);
        }
      }
    }
    return errors;
  }
}
