package dev.cyk.notation.document;

import dev.cyk.notation.TextCursor;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Lines of a document, each a span without its line break. */
final class Lines {
  private Lines() {}

  static List<Span> of(Source source) {
    List<Span> lines = new ArrayList<>(source.lineCount());
    for (int line = 1; line <= source.lineCount(); line++) {
      lines.add(source.span(source.lineStart(line), source.lineEnd(line)));
    }
    return lines;
  }

  static boolean isBlank(Span line) {
    return atText(line).position() >= line.end();
  }

  /** A cursor at the first character that is not white space. */
  static TextCursor atText(Span line) {
    TextCursor cursor = new TextCursor(line.source(), line.start());
    cursor.skipBlanks();
    return cursor;
  }

  static int indent(Span line) {
    return atText(line).indent();
  }

  /** The line without its first characters. */
  static Span from(Span line, int skipped) {
    return line.source().span(Math.min(line.start() + skipped, line.end()), line.end());
  }

  /** The index after the last of the lines from this one that are indented more than so far. */
  static int endOfIndented(List<Span> lines, int first, int indent) {
    int end = first;
    for (int i = first; i < lines.size(); i++) {
      if (!isBlank(lines.get(i))) {
        if (indent(lines.get(i)) <= indent) {
          break;
        }
        end = i + 1;
      }
    }
    return end;
  }

  /** The index of the first line from this one that passes the test, or the number of lines. */
  static int find(List<Span> lines, int first, Predicate<Span> test) {
    int i = first;
    while (i < lines.size() && !test.test(lines.get(i))) {
      i++;
    }
    return i;
  }
}
