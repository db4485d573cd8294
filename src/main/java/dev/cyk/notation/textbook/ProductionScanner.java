package dev.cyk.notation.textbook;

import dev.cyk.grammar.Expr.Reference;
import dev.cyk.notation.Conventions;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts files into productions, line by line. */
final class ProductionScanner {
  private final List<WrittenProduction> productions = new ArrayList<>();
  private final PieceScanner pieces;
  private final Diagnostics diagnostics;
  private @Nullable Reference start;
  private @Nullable WrittenProduction current;
  private boolean joinsNextLine;

  ProductionScanner(
      Set<String> names, WeightScanner weights, Conventions conventions, Diagnostics diagnostics) {
    this.pieces = new PieceScanner(names, weights, conventions.escapes(), diagnostics);
    this.diagnostics = diagnostics;
  }

  List<WrittenProduction> productions() {
    return productions;
  }

  /** The rule that the first {@code %start} names. */
  @Nullable Reference start() {
    return start;
  }

  void scan(Source source) {
    current = null;
    joinsNextLine = false;
    int first = productions.size();
    for (TextCursor cursor = new TextCursor(source); !cursor.atEnd(); cursor.nextLine()) {
      try {
        line(cursor);
      } catch (DiagnosticException fault) {
        fault.diagnostics().forEach(diagnostics::add);
      }
    }
    checkTerminators(productions.subList(first, productions.size()));
  }

  private void line(TextCursor cursor) {
    cursor.skipBlanks();
    while (cursor.at("/*")) {
      cursor.skipComment("/*", "*/");
      cursor.skipBlanks();
    }
    if (cursor.sees(0, "\n#") || cursor.at("//") || (cursor.at(";") && !joinsNextLine)) {
      return;
    } else if (cursor.at("%") && !joinsNextLine) {
      directive(cursor);
      return;
    }
    RuleHead head = RuleHead.at(cursor);
    WrittenProduction production = current;
    if (head != null && head.definer() != RuleHead.Definer.EQUALS) {
      if (joinsNextLine) {
        throw new DiagnosticException(
            head.span(),
            "the line above ends with a backslash, but this one starts a new rule",
            "if the backslash is a terminal, put it in quotes");
      }
      production = new WrittenProduction(head, new ArrayList<>());
      productions.add(production);
      current = production;
      pieces.noteHead(head);
      cursor.moveTo(head.symbol().end());
    } else if (production == null || !continues(cursor, production.pieces())) {
      throw notARule(cursor);
    }
    joinsNextLine = false;
    List<RightSidePiece> body = production.pieces();
    pieces.scanLine(cursor, body);
    int last = body.size() - 1;
    if (last > 0 && body.get(last).isWord("\\") && !standsAlone(cursor, body.get(last - 1))) {
      body.remove(last);
      joinsNextLine = true;
    }
  }

  /** In {@code op -> / | \} the backslash is a terminal, unless a plain line follows it. */
  private static boolean standsAlone(TextCursor lineEnd, RightSidePiece before) {
    TextCursor next = lineEnd.copy();
    next.skipSpace();
    return next.atEnd() || (before.kind() == RightSidePiece.Kind.BAR && RuleHead.at(next) != null);
  }

  private boolean continues(TextCursor cursor, List<RightSidePiece> body) {
    int at = cursor.position();
    if (RuleHead.Definer.take(cursor) == RuleHead.Definer.ARROW) {
      body.add(new RightSidePiece(RightSidePiece.Kind.BAR, "|", cursor.spanFrom(at)));
      return true;
    }
    cursor.moveTo(at);
    if (joinsNextLine || cursor.at("|") || cursor.at("/ ")) {
      return true;
    }
    RightSidePiece last = body.isEmpty() ? null : body.get(body.size() - 1);
    boolean open = last == null || last.kind() == RightSidePiece.Kind.BAR || last.isWord("/");
    return open && cursor.peek(-1) == ' ';
  }

  private static DiagnosticException notARule(TextCursor cursor) {
    TextCursor ahead = cursor.copy();
    while (!ahead.sees(0, "\n[") && (ahead.peek() <= '~' || Character.isLetter(ahead.peek()))) {
      ahead.advance(1);
    }
    if (ahead.at("[") && Character.isLetter(ahead.peek(-1))) {
      return ahead.unexpected("a name cannot have features; only plain symbols are context-free");
    } else if (!ahead.sees(0, "\n[→")) {
      return ahead.unexpected("a rule is written A -> symbols");
    }
    ahead.skipToLineEnd();
    return new DiagnosticException(
        ahead.spanFrom(cursor.position()),
        "this line neither starts a rule nor continues one",
        "write A -> symbols, or start the line with | for another alternative or # for a comment",
        "to continue an alternative, end the line above with \\");
  }

  private void directive(TextCursor cursor) {
    int at = cursor.position();
    cursor.advance(1);
    boolean comment = cursor.sees(0, " %\n");
    cursor.skipBlanks();
    if (!cursor.take("start ")) {
      if (comment) {
        return;
      }
      cursor.skipToLineEnd();
      throw new DiagnosticException(
          cursor.spanFrom(at), "unknown directive", "the only one is %start NAME");
    }
    cursor.skipBlanks();
    int from = cursor.position();
    String bracketed = RuleHead.takeBracketed(cursor);
    while (bracketed == null && !cursor.sees(0, " \n")) {
      cursor.advance(1);
    }
    Span span = cursor.spanFrom(from);
    cursor.skipBlanks();
    if (span.start() == span.end() || !cursor.sees(0, "\n#")) {
      throw cursor.unexpected("%start takes the name of one rule");
    }
    String name = bracketed != null ? bracketed : Typography.name(span.text());
    if (start == null) {
      start = new Reference(name, span);
    } else if (start.span().source() == span.source() && !start.name().equals(name)) {
      throw new DiagnosticException(
          span, "the start rule is already set at " + start.span().fileAndLine());
    }
  }

  private void checkTerminators(List<WrittenProduction> rules) {
    RightSidePiece last = null;
    for (WrittenProduction rule : rules) {
      last = rule.pieces().isEmpty() ? null : rule.pieces().get(rule.pieces().size() - 1);
      if (last == null
          || last.kind() != RightSidePiece.Kind.WORD
          || ";.,".indexOf(last.text().charAt(last.text().length() - 1)) < 0) {
        return;
      }
    }
    if (last != null && rules.size() > 1) {
      RightSidePiece mark = last.part(last.text().length() - 1, last.text().length());
      diagnostics.error(
          mark.span(),
          "every rule ends with a mark like this '" + mark.text() + "', which may be a terminal",
          "remove the marks if they only end the rules, or else put one of them in quotes");
    }
  }
}
