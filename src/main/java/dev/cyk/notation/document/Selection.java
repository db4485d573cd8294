package dev.cyk.notation.document;

import dev.cyk.notation.Notation;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.WrittenNotation;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Extract;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.List;
import java.util.Map;

/**
 * The statements of a document that are its grammar.
 *
 * @param flaws by its place, the error of each statement that is a rule of the grammar, but cannot
 *     be read
 */
record Selection(Notation notation, List<Statement> statements, Map<Span, Diagnostic> flaws) {
  /** The grammar's text. A flawed rule keeps its place and its name in it. */
  Source source(Source document) {
    Extract extract = new Extract(document);
    if (!(notation instanceof WrittenNotation)
        && notation.resemblance(text(statements, document)) == 0) {
      // Specs in ANTLR's notation seldom show the line that names the grammar.
      extract.add("grammar Document; ", statements.get(0).place().asWritten().start());
    }
    for (Statement statement : statements) {
      RuleHead head = statement.head();
      Diagnostic flaw = flaws.get(statement.place());
      if (head == null || flaw == null) {
        statement.lines().forEach(extract::addLine);
      } else {
        extract.markFlawed(head.span(), flaw);
        extract.add(head.span().to(head.symbol()));
        String slash = statement.adds() && statement.shape() == Statement.Shape.EQUALS ? "/" : "";
        extract.add(slash + " " + head.span().text() + "\n", head.symbol().asWritten().end());
      }
    }
    return extract.source();
  }

  static Source text(List<Statement> statements, Source document) {
    Extract extract = new Extract(document);
    statements.forEach(statement -> statement.lines().forEach(extract::addLine));
    return extract.source();
  }

  long blockCount() {
    return statements.stream()
        .filter(statement -> statement.head() != null || !statement.body().isEmpty())
        .map(statement -> statement.block().place())
        .distinct()
        .count();
  }
}
