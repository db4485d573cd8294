package dev.cyk.notation.bnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Literal;
import dev.cyk.notation.Backslashes;
import dev.cyk.notation.CharClasses;
import dev.cyk.notation.CodePointSigns;
import dev.cyk.notation.Conventions;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.Lexeme.Kind;
import dev.cyk.notation.Literals;
import dev.cyk.notation.PlainWords;
import dev.cyk.notation.RuleHead;
import dev.cyk.notation.TextCursor;
import dev.cyk.notation.Typography;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the symbols of right sides. */
final class SymbolScanner {
  private static final int LONGEST_LOOK = 200;

  private final boolean quoting;
  private final BnfComments comments;
  private final Set<String> names;
  private final Backslashes backslashes;
  private final CodePointSigns codePoints;
  private final boolean hasClasses;
  private final Diagnostics diagnostics;
  private boolean paddedNames;

  /** Takes whether the file quotes its terminals, so that a semicolon cannot be one. */
  SymbolScanner(
      Source source,
      boolean quoting,
      Set<String> names,
      Conventions conventions,
      Diagnostics diagnostics) {
    this.quoting = quoting;
    this.comments = new BnfComments(quoting);
    this.names = names;
    Boolean escapes = conventions.escapes();
    this.backslashes =
        escapes == null ? Backslashes.guessed(source, true, false) : Backslashes.stated(escapes);
    this.codePoints = new CodePointSigns(diagnostics);
    this.hasClasses = quoting || !Boolean.TRUE.equals(conventions.plainBrackets());
    this.diagnostics = diagnostics;
  }

  BnfComments comments() {
    return comments;
  }

  void noteHead(RuleHead head) {
    paddedNames |= head.isPadded();
  }

  /** Adds the line's next symbol to the rule, or says that the line has no more. */
  boolean takeNext(TextCursor cursor, Definition rule) {
    cursor.skipBlanks();
    int start = cursor.position();
    if (cursor.peek() == '\n' || comments.endsLine(cursor, rule)) {
      return false;
    } else if (comments.startsBlock(cursor)) {
      cursor.skipComment("/*", cursor.at("/*") ? "*/" : "*)");
    } else if (cursor.at("!! ") && cursor.peek(3) != '|') {
      cursor.skipToLineEnd();
      // After syntax, the SQL standard's words are a further constraint, not a definition.
      if (rule.last().is("|") && (quoting || !rule.isLoneBar())) {
        Span span = cursor.spanFrom(start);
        rule.body().add(Lexeme.of(new Expr.Prose(span.text().substring(2).strip(), span)));
      }
    } else {
      Lexeme description = rule.last().is("|") ? description(cursor) : null;
      rule.body().add(description != null ? description : symbol(cursor, rule));
    }
    return true;
  }

  /** Takes an alternative that is running text, whose quotes and brackets need not pair up. */
  private static @Nullable Lexeme description(TextCursor cursor) {
    if (!Character.isLetter(cursor.peek())) {
      return null;
    }
    int length = 0;
    while (length < LONGEST_LOOK && !cursor.sees(length, "\n|")) {
      length++;
    }
    while (cursor.peek(length - 1) == ' ') {
      length--;
    }
    String text = Typography.name(cursor.copy().takeSpan(length).text());
    return text.contains(" ") && PlainWords.describe(text)
        ? Lexeme.of(new Expr.Prose(text, cursor.takeSpan(length)))
        : null;
  }

  private Lexeme symbol(TextCursor cursor, Definition rule) {
    int start = cursor.position();
    String name = RuleHead.takeBracketed(cursor, paddedNames);
    if (name != null) {
      return new Lexeme(Kind.NAME, name, cursor.spanFrom(start));
    } else if (cursor.at("<") && takeBracketedProse(cursor)) {
      Span span = cursor.spanFrom(start);
      return Lexeme.of(new Expr.Prose(span.text().substring(1, span.text().length() - 1), span));
    } else if (cursor.sees(0, "\"'")) {
      return quoted(cursor, rule);
    } else if (cursor.at("[") && hasClasses && opensClass(cursor)) {
      return terminal(CharClasses.take(cursor, backslashes.meaning(), codePoints));
    } else if (cursor.take("...omitted...")) {
      return Lexeme.of(new Expr.Prose("omitted", cursor.spanFrom(start)));
    } else if (cursor.take("...") || cursor.take("…") || (quoting && cursor.take(".."))) {
      return new Lexeme(Kind.SIGN, "...", cursor.spanFrom(start));
    } else if (quoting && (CodePointSigns.at(cursor) || CodePointSigns.atPaddedSlip(cursor))) {
      return Lexeme.of(Literals.character(codePoints.take(cursor), cursor.spanFrom(start)));
    } else if (cursor.take("||")) {
      return new Lexeme(Kind.WORD, "||", cursor.spanFrom(start));
    } else if (cursor.sees(0, "|()[]{};")
        || (cursor.sees(0, "*+?") && (quoting || isPostfix(cursor)))) {
      return new Lexeme(Kind.SIGN, String.valueOf(cursor.peek()), cursor.takeSpan(1));
    }
    do {
      cursor.advance(1);
    } while (!endsWord(cursor));
    Span word = cursor.spanFrom(start);
    return new Lexeme(Kind.WORD, word.text(), word);
  }

  /** Takes words in angle brackets that are no name, since they hold a quote or a bar. */
  private static boolean takeBracketedProse(TextCursor cursor) {
    int length = 1;
    while (length < LONGEST_LOOK && !cursor.sees(length, "\n>")) {
      length++;
    }
    boolean prose =
        cursor.peek(length) == '>'
            && PlainWords.describe(cursor.copy().takeSpan(length).text().substring(1));
    cursor.advance(prose ? length + 1 : 0);
    return prose;
  }

  private static boolean isPostfix(TextCursor cursor) {
    return cursor.sees(-1, ">)]}") && cursor.sees(1, " \n|)]};");
  }

  private boolean endsWord(TextCursor cursor) {
    return cursor.sees(0, quoting ? " \n|()[]{};\"*+?…" : " \n|()[]{};…")
        || cursor.at("...")
        || RuleHead.takeBracketed(cursor.copy(), paddedNames) != null;
  }

  private boolean opensClass(TextCursor cursor) {
    int length = 1;
    while (length < LONGEST_LOOK && !cursor.sees(length, " \n<[]\"'")) {
      length++;
    }
    return (quoting
            && (cursor.at("[^") || (cursor.at("[#") && cursor.peek(length) == ']' && length > 3)))
        || (cursor.peek(length) == ']'
            && CharClasses.holdsRange(
                Typography.name(cursor.copy().takeSpan(length).text().substring(1))));
  }

  private Lexeme quoted(TextCursor cursor, Definition rule) {
    char quote = cursor.peek();
    boolean alone = rule.last().is("|") && isFollowedByBar(cursor);
    if (cursor.codePoint() == quote && cursor.peek(1) == '\n') {
      Literal lines = lineBreaks(cursor);
      if (lines != null) {
        return Lexeme.of(lines);
      }
    }
    Literal literal = Literals.takeIfClosed(cursor, backslashes.meaning());
    if (literal == null && (alone || (!quoting && cursor.sees(1, " \n<")))) {
      Span span = cursor.takeSpan(1);
      return new Lexeme(Kind.WORD, span.text(), span);
    } else if (literal == null) {
      throw Literals.unclosed(cursor);
    }
    checkHoldsNoRule(literal);
    Typography.checkQuoted(literal.span(), diagnostics);
    return terminal(literal);
  }

  private static boolean isFollowedByBar(TextCursor quote) {
    TextCursor ahead = quote.copy();
    ahead.advance(1);
    ahead.skipBlanks();
    return ahead.sees(0, "\n|");
  }

  /** BNF has no escapes of its own, so authors put the line break itself between quotes. */
  private static @Nullable Literal lineBreaks(TextCursor cursor) {
    TextCursor ahead = cursor.copy();
    ahead.advance(1);
    ahead.skipSpace();
    if (ahead.atEnd() || ahead.peek() != cursor.peek() || ahead.peek(-1) != '\n') {
      return null;
    }
    String text = ahead.spanFrom(cursor.position() + 1).text();
    return new Literal(text, false, cursor.takeSpan(text.length() + 2));
  }

  private void checkHoldsNoRule(Literal literal) {
    TextCursor inside = new TextCursor(literal.span().source(), literal.span().start() + 1);
    inside.skipBlanks();
    String name = RuleHead.takeBracketed(inside);
    if (name != null && names.contains(name) && (!quoting || literal.text().startsWith(" "))) {
      throw new DiagnosticException(
          literal.span(),
          "these quotes may be terminals around <" + name + ">, or make it plain text",
          "write '\"' for a quote that is a terminal, or \"<\" apart from the rest of the text");
    }
  }

  private Lexeme terminal(Expr expr) {
    backslashes.check(expr.span(), diagnostics);
    return Lexeme.of(expr);
  }
}
