package dev.cyk.notation.bnf;

import dev.cyk.notation.Lexeme;
import dev.cyk.notation.PageBreaks;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.TextCursor;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the rules of one file among its title, comments and markup. */
final class DefinitionScanner {
  private static final int DEEPEST_MARKUP = 100;

  private final TextCursor cursor;
  private final SymbolScanner symbols;
  private final Diagnostics diagnostics;
  private final List<Definition> definitions = new ArrayList<>();
  private final Set<String> markupBlocks = new HashSet<>();
  private final List<String> openBlocks = new ArrayList<>();
  private @Nullable Definition current;
  private String definer = "";
  private int indent;
  private boolean afterBlankLine;
  private boolean inProse = true;

  DefinitionScanner(Source source, SymbolScanner symbols, Diagnostics diagnostics) {
    this.cursor = new TextCursor(source);
    this.symbols = symbols;
    this.diagnostics = diagnostics;
  }

  List<Definition> scan() {
    for (TextCursor line = cursor.copy(); !line.atEnd(); line.nextLine()) {
      if (line.take("--/")) {
        markupBlocks.add(restOfLine(line));
      }
    }
    for (; !cursor.atEnd(); cursor.nextLine()) {
      try {
        line();
      } catch (DiagnosticException fault) {
        fault.diagnostics().forEach(diagnostics::add);
        if (current != null && !cursor.startsLine()) {
          current.body().add(new Lexeme(Lexeme.Kind.FAULT, "", current.definer()));
        }
      }
    }
    return definitions;
  }

  private void line() {
    cursor.skipBlanks();
    if (cursor.peek() == '\n') {
      afterBlankLine = true;
      return;
    } else if (skipComments() || PageBreaks.isFurniture(cursor)) {
      return;
    }
    RuleHead head = RuleHead.at(cursor);
    int width = cursor.indent();
    if (head != null && head.bracketed() && defines(head.symbol())) {
      indent = width;
      begin(head);
    } else if (inProse) {
      checkProse(head);
      return;
    } else if (!continues(width)) {
      throw notARule(head);
    }
    afterBlankLine = false;
    while (current != null && symbols.takeNext(cursor, current)) {
      if (current.last().is(";")) {
        cursor.skipBlanks();
        head = BnfComments.headAt(cursor);
        if (head != null) {
          begin(head);
        }
      }
    }
  }

  /** Only the file's own symbol defines, since {@code <name> := <value>} may be syntax. */
  private boolean defines(Span symbol) {
    definer = definer.isEmpty() ? symbol.text() : definer;
    return symbol.text().equals(definer) || symbol.text().equals("::=");
  }

  private void begin(RuleHead head) {
    Lexeme name = new Lexeme(Lexeme.Kind.NAME, head.name(), head.span());
    current = new Definition(name, head.symbol(), new ArrayList<>());
    definitions.add(current);
    inProse = false;
    openBlocks.clear();
    symbols.noteHead(head);
    cursor.moveTo(head.symbol().end());
  }

  private boolean continues(int width) {
    return current != null
        && (cursor.sees(0, "|)]};")
            || current.last().isOneOf("|([{")
            || (width > indent && !afterBlankLine));
  }

  /** Skips what starts the line and is no syntax, and says whether that was all of the line. */
  private boolean skipComments() {
    while (cursor.at("/*") || (cursor.at("(*") && cursor.sees(2, " *\n"))) {
      cursor.skipComment("/*", cursor.at("/*") ? "*/" : "*)");
      cursor.skipBlanks();
    }
    if (cursor.peek(-1) == '\n' && cursor.take("--")) {
      markup(restOfLine(cursor));
      return true;
    }
    return cursor.peek() == '\n' || symbols.comments().fillsLine(cursor);
  }

  /** Blocks nest, and the end of one also ends those that are left open inside it. */
  private void markup(String tag) {
    if (tag.startsWith("/")) {
      int open = openBlocks.lastIndexOf(tag.substring(1));
      openBlocks.subList(open < 0 ? openBlocks.size() : open, openBlocks.size()).clear();
      inProse = definitions.isEmpty() || !openBlocks.isEmpty();
    } else if (markupBlocks.contains(tag)) {
      if (openBlocks.size() < DEEPEST_MARKUP) {
        openBlocks.add(tag);
      }
      inProse = true;
    }
  }

  /** A title or a paragraph is skipped, but never what may be a mistyped rule. */
  private void checkProse(@Nullable RuleHead head) {
    boolean title = definitions.isEmpty();
    boolean ruleLike =
        head != null && (head.bracketed() || head.definer() == RuleHead.Definer.COLONS);
    if (ruleLike
        || cursor.at("|")
        || (title && (cursor.at("<") || restOfLine(cursor.copy()).contains("::=")))) {
      throw notARule(head);
    }
  }

  private DiagnosticException notARule(@Nullable RuleHead head) {
    if (head != null) {
      return head.bracketed()
          ? new DiagnosticException(head.symbol(), "the other rules are defined with " + definer)
          : new DiagnosticException(
              head.span(), "a left side in BNF is one name in angle brackets, such as <name>");
    }
    TextCursor ahead = cursor.copy();
    RuleHead.takeBracketed(ahead);
    ahead.skipBlanks();
    if (ahead.codePoint() > '~' && !Character.isLetter(ahead.codePoint())) {
      return ahead.unexpected("a rule is written <name> ::= symbols");
    }
    ahead.skipToLineEnd();
    return new DiagnosticException(
        ahead.spanFrom(cursor.position()),
        "this line neither starts a rule nor continues one",
        "write <name> ::= symbols, indent it right below its rule, or start a comment with #");
  }

  private static String restOfLine(TextCursor cursor) {
    int start = cursor.position();
    cursor.skipToLineEnd();
    return cursor.spanFrom(start).text().strip();
  }
}
