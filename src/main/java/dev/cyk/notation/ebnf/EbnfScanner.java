package dev.cyk.notation.ebnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Literal;
import dev.cyk.notation.Backslashes;
import dev.cyk.notation.CharClasses;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.Lexeme.Kind;
import dev.cyk.notation.Literals;
import dev.cyk.notation.PageBreaks;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts one file into lexemes. */
final class EbnfScanner {
  private static final String[][] SPELLINGS = {
    {"...", "..."},
    {"..", "..."},
    {"…", "..."},
    {"(/", "["},
    {"/)", "]"},
    {"(:", "{"},
    {":)", "}"},
    {"@terminals", Outline.TERMINALS},
    {"<?TOKENS?>", Outline.TERMINALS},
    {"@pass", Outline.PASS}
  };

  private final TextCursor cursor;
  private final SquareBrackets brackets;
  private final Backslashes backslashes;
  private final Limits limits;
  private final Diagnostics diagnostics;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private boolean plainEquals;
  private int depth;

  private EbnfScanner(
      Source source, SquareBrackets brackets, boolean go, Limits limits, Diagnostics diagnostics) {
    this.cursor = new TextCursor(source);
    this.brackets = brackets;
    this.backslashes = new Backslashes(source, go, go);
    this.limits = limits;
    this.diagnostics = diagnostics;
  }

  /** Brackets and backslashes depend on the dialect, which only a first reading shows. */
  static List<Lexeme> scan(
      Source source, Set<String> names, Limits limits, Diagnostics diagnostics) {
    SquareBrackets brackets = new SquareBrackets(names);
    Diagnostics first = new Diagnostics();
    EbnfScanner scanner = new EbnfScanner(source, brackets, false, limits, first);
    try {
      scanner.scanAll();
    } catch (DiagnosticException tooManyErrors) {
      first.all().forEach(diagnostics::add);
      throw tooManyErrors;
    }
    boolean go = scanner.plainEquals && Outline.mostlyPeriods(scanner.lexemes);
    if (brackets.endSurvey() || (go && source.text().contains("\\"))) {
      return new EbnfScanner(source, brackets, go, limits, diagnostics).scanAll();
    }
    first.all().forEach(diagnostics::add);
    return scanner.lexemes;
  }

  private List<Lexeme> scanAll() {
    for (cursor.skipSpace(); !cursor.atEnd(); cursor.skipSpace()) {
      int start = cursor.position();
      try {
        next();
      } catch (DiagnosticException fault) {
        fault.diagnostics().forEach(diagnostics::add);
        cursor.skipToLineEnd();
        lexemes.add(new Lexeme(Kind.FAULT, "", cursor.spanFrom(start)));
      }
    }
    return lexemes;
  }

  private void next() {
    if (cursor.startsLine()) {
      RuleHead head = cursor.sees(0, "[(0123456789") ? RuleHead.at(cursor) : null;
      if (head != null) {
        cursor.moveTo(head.span().start());
      } else if (PageBreaks.isFurniture(cursor) || startsSemicolonComment()) {
        cursor.skipToLineEnd();
        return;
      }
    }
    int start = cursor.position();
    if (EbnfComments.skipBlock(cursor)) {
      if (!lexemes.isEmpty() && (last().kind() == Kind.DEFINER || last().is("|"))) {
        Span span = cursor.spanFrom(start);
        lexemes.add(new Lexeme(Kind.COMMENT, EbnfComments.words(span), span));
      }
    } else if (!takeSpelling() && !EbnfComments.skipOther(cursor) && !takeDefiner()) {
      lexemes.add(symbol());
    }
  }

  /** Where rules need no terminator, a semicolon and text at the start of a line are a comment. */
  private boolean startsSemicolonComment() {
    TextCursor rest = cursor.copy();
    if (plainEquals || !rest.take(";")) {
      return false;
    }
    rest.skipBlanks();
    return rest.peek() != '\n' && !rest.at("/*") && !rest.at("(*");
  }

  private boolean takeSpelling() {
    for (int i = 0; i < SPELLINGS.length && cursor.sees(0, ".…(/:@<"); i++) {
      if (cursor.at(SPELLINGS[i][0]) && !cursor.at("(/*")) {
        Span span = cursor.takeSpan(SPELLINGS[i][0].length());
        lexemes.add(new Lexeme(Kind.SIGN, SPELLINGS[i][1], span));
        return true;
      }
    }
    return false;
  }

  private boolean takeDefiner() {
    int start = cursor.position();
    RuleHead.Definer definer = RuleHead.Definer.take(cursor);
    if (definer != null) {
      plainEquals = definer == RuleHead.Definer.EQUALS;
      depth = 0;
      lexemes.add(new Lexeme(Kind.DEFINER, plainEquals ? "=" : "::=", cursor.spanFrom(start)));
    }
    return definer != null;
  }

  private Lexeme symbol() {
    int start = cursor.position();
    char c = cursor.peek();
    if (c == '"' || c == '\'' || c == '`') {
      Literal literal = Literals.take(cursor, c != '`' && backslashes.escape());
      Typography.checkQuoted(literal.span(), diagnostics);
      return terminal(literal);
    } else if (CharClasses.atCodePoint(cursor)) {
      cursor.advance(2);
      return Lexeme.of(Literals.character(cursor.takeCodePoint(16), cursor.spanFrom(start)));
    } else if (c == '[' && brackets.opensClass(cursor, plainEquals)) {
      return terminal(CharClasses.take(cursor, backslashes.escape()));
    } else if (c == '<' || (c == '?' && startsSpecialSequence())) {
      return delimited(c == '<' ? '>' : '?');
    } else if (Names.isPart(c)) {
      while (Names.isPart(cursor.peek()) || (cursor.at("-") && Names.isPart(cursor.peek(1)))) {
        cursor.advance(1);
      }
      Span span = cursor.spanFrom(start);
      return new Lexeme(
          Character.isDigit(c) ? Kind.WORD : Kind.NAME, Typography.name(span.text()), span);
    } else if (!cursor.sees(0, "|,;.()[]{}*+?-") && !(plainEquals && cursor.sees(0, "/!"))) {
      throw cursor.unexpected(
          c == '/' ? "alternatives are separated by |" : "put it in quotes if it is a terminal");
    }
    depth += cursor.sees(0, "([{") ? 1 : cursor.sees(0, ")]}") ? -1 : 0;
    if (c == '{' && !Character.isDigit(cursor.peek(1))) {
      brackets.noteBrace();
    }
    Span span = cursor.takeSpan(1);
    limits.checkNesting(depth, span);
    return new Lexeme(Kind.SIGN, String.valueOf(c), span);
  }

  private Lexeme terminal(Expr expr) {
    backslashes.check(expr.span(), diagnostics);
    return Lexeme.of(expr);
  }

  /** Tells ISO's {@code ? words ?} from the question mark after something optional. */
  private boolean startsSpecialSequence() {
    int size = lexemes.size();
    if (size == 0 || last().kind() == Kind.DEFINER || last().kind() == Kind.COMMENT) {
      return true;
    }
    boolean count = last().is("*") && size > 1 && lexemes.get(size - 2).kind() == Kind.WORD;
    if (count || last().isOneOf("|,([{-/!")) {
      return true;
    }
    int length = 1;
    while (plainEquals && !cursor.sees(length, "?\n\"'|()[]{};")) {
      length++;
    }
    return plainEquals && cursor.peek(-1) == ' ' && cursor.peek(length) == '?';
  }

  /** A special sequence, or a name or description in angle brackets. */
  private Lexeme delimited(char closer) {
    Span opener = cursor.takeSpan(1);
    while (cursor.peek() != closer) {
      boolean newLine = cursor.peek() == '\n';
      if (cursor.atEnd() || (newLine && startsRule())) {
        throw new DiagnosticException(opener, "this '" + opener.text() + "' is never closed");
      }
      cursor.advance(1);
    }
    String words = Typography.name(cursor.spanFrom(opener.end()).text().replace('\n', ' '));
    Span span = opener.to(cursor.takeSpan(1));
    return closer == '>'
        ? new Lexeme(Kind.NAME, words, span, new Expr.Prose(words, span))
        : Lexeme.of(new Expr.Prose(words, span));
  }

  private boolean startsRule() {
    return RuleHead.at(new TextCursor(cursor.source(), cursor.position() + 1)) != null;
  }

  private Lexeme last() {
    return lexemes.get(lexemes.size() - 1);
  }
}
