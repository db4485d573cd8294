package dev.cyk.notation;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a rule that a suite's token replaces need not be readable. */
final class ReplacedRules {
  private ReplacedRules() {}

  /** Drops what was found in the right sides of such rules, which the readers have left out. */
  static void excuse(List<Diagnostic> found, List<Source> sources, List<String> tokens) {
    if (tokens.isEmpty()) {
      return;
    }
    List<Span> replaced = new ArrayList<>();
    // Without the first rule, another would quietly become the start rule.
    boolean first = true;
    for (Source source : sources) {
      for (TextCursor line = new TextCursor(source); !line.atEnd(); line.nextLine()) {
        RuleHead head = RuleHead.at(line);
        if (head != null && !first && tokens.contains(head.name())) {
          replaced.add(rightSide(head));
        }
        first &= head == null;
      }
    }
    found.removeIf(one -> replaced.stream().anyMatch(side -> holds(side, one.span())));
  }

  /** It goes on in the lines that are indented further than its name, or start with a bar. */
  private static Span rightSide(RuleHead head) {
    TextCursor cursor = new TextCursor(head.span().source(), head.span().start());
    int indent = cursor.indent();
    cursor.moveTo(head.symbol().end());
    while (true) {
      cursor.skipToLineEnd();
      TextCursor next = cursor.copy();
      next.nextLine();
      next.skipBlanks();
      if (next.peek() == '\n'
          || (next.indent() <= indent && !next.at("|"))
          || RuleHead.at(next) != null) {
        return cursor.spanFrom(head.symbol().end());
      }
      cursor.moveTo(next.position());
    }
  }

  /** An open comment has hidden more than its own rule. */
  private static boolean holds(Span side, @Nullable Span place) {
    return place != null
        && place.source().equals(side.source())
        && place.start() >= side.start()
        && place.end() <= side.end()
        && !place.text().equals("/*")
        && !place.text().equals("(*");
  }
}
