package dev.cyk.text;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text that is put together from parts of a document, and knows each character's place there. */
public final class Extract {
  private final Source document;
  private final StringBuilder text = new StringBuilder();
  private final IntList origins = new IntList();
  private final Map<Integer, Diagnostic> flaws = new HashMap<>();

  public Extract(Source document) {
    this.document = document.asWritten();
  }

  /** Adds a part of the document, or of another extract of it. */
  public void add(Span part) {
    Extract from = part.source().extract();
    text.append(part.source().text(), part.start(), part.end());
    for (int i = part.start(); i < part.end(); i++) {
      origins.add(from == null ? i : from.origin(i));
    }
  }

  /** Adds text that is spelt otherwise, or not at all, at this offset of the document. */
  public void add(String spelling, int origin) {
    text.append(spelling);
    for (int i = 0; i < spelling.length(); i++) {
      origins.add(origin);
    }
  }

  public void addLine(Span line) {
    add(line);
    add("\n", line.asWritten().end());
  }

  /** Records why the rule that is named at this place could not be taken over. */
  public void markFlawed(Span name, Diagnostic flaw) {
    flaws.put(name.line(), flaw);
  }

  public @Nullable Diagnostic flawAt(Span name) {
    return flaws.get(name.line());
  }

  public int length() {
    return text.length();
  }

  /** The text so far, under the document's name. */
  public Source source() {
    return new Source(document.name(), document.path(), text.toString(), this);
  }

  Source document() {
    return document;
  }

  Span inDocument(int start, int end) {
    return document.span(origin(start), Math.max(origin(start), origin(end)));
  }

  private int origin(int offset) {
    return origins.isEmpty() ? 0 : origins.get(Math.min(offset, origins.size() - 1));
  }
}
