package dev.cyk.notation.ebnf;

import dev.cyk.grammar.Expr;
import dev.cyk.notation.EmptyString;
import dev.cyk.notation.ExprBuilder;
import dev.cyk.notation.ExprBuilder.Count;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.Lexeme.Kind;
import dev.cyk.notation.PlainWords;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the lexemes of one right side into an expression. */
final class BodyParser {
  private final List<Lexeme> lexemes;
  private final Dialect dialect;
  private final Names names;
  private final EmptyString emptyString;
  private final Limits limits;
  private final ExprBuilder body;
  private final Lexeme end;
  private int next;
  private @Nullable Lexeme separator;

  BodyParser(
      Outline.Entry entry, Dialect dialect, Names names, EmptyString emptyString, Limits limits) {
    this.dialect = dialect;
    this.emptyString = emptyString;
    this.lexemes = entry.body();
    this.names = names;
    this.limits = limits;
    this.body = new ExprBuilder(entry.definer().span(), limits, true);
    this.end = new Lexeme(Kind.SIGN, ";", entry.definer().span());
  }

  Expr parse() {
    while (next < lexemes.size()) {
      if (Lexeme.isRange(lexemes, next)) {
        body.atom(Lexeme.range(lexemes, next));
        next += 3;
        continue;
      }
      Lexeme lexeme = lexemes.get(next++);
      switch (lexeme.kind()) {
        case ATOM -> body.atom(lexeme.atom());
        case NAME -> names();
        case WORD -> number(lexeme);
        case COMMENT -> comment(lexeme);
        case SIGN -> sign(lexeme);
        case DEFINER, FAULT -> throw unexpected(lexeme, "a rule starts with its name");
      }
    }
    return body.finish();
  }

  private Lexeme peek(int distance) {
    int index = next + distance;
    return index >= 0 && index < lexemes.size() ? lexemes.get(index) : end;
  }

  private void names() {
    int start = next - 1;
    while (peek(0).kind() == Kind.NAME || (peek(0).kind() == Kind.WORD && !peek(1).is("*"))) {
      next++;
    }
    names.resolve(lexemes.subList(start, next)).forEach(body::atom);
  }

  private void number(Lexeme number) {
    if (!peek(0).is("*") || !isDigits(number)) {
      throw unexpected(number, "put it in quotes if it is a terminal; a count is written 3 * x");
    }
    int count = limits.repeatCount(number.text(), number.span());
    body.prefix(new Count(count, count, number.span().to(lexemes.get(next++).span())));
  }

  /** A comment that is a whole alternative describes it in words. */
  private void comment(Lexeme comment) {
    // In { /* note */ | x } the note is about the group.
    if (peek(0).isOneOf(peek(-2).isOneOf("([{") ? ")]}" : "|)]};")) {
      body.atom(
          PlainWords.sayNothing(comment.text())
              ? new Expr.Sequence(List.of(), comment.span())
              : new Expr.Prose(comment.text(), comment.span()));
    }
  }

  private void sign(Lexeme sign) {
    Span span = sign.span();
    switch (sign.text()) {
      case "|", "/", "!" -> separator(sign);
      case "," -> body.comma(span);
      case "(" -> body.open(span, ')');
      case "[" -> body.open(span, ']');
      case "{" -> brace(sign);
      case ")", "]" -> body.close(span, sign.text().charAt(0));
      case "}" -> closeBrace(sign);
      case "-" -> body.minus(span);
      case "*", "+", "?" -> {
        if (peek(0).isOneOf("*+?") && sign.touches(peek(0))) {
          throw unexpected(peek(0), "this is an operator of another notation; use parentheses");
        }
        body.postfix(Count.of(sign.text().charAt(0), span));
      }
      default -> {
        if (!peek(-2).is("|") || peek(0).isOneOf(")]};")) {
          throw unexpected(sign, "dots stand between two single characters, as in \"a\" … \"z\"");
        }
        body.gap(span);
      }
    }
  }

  /** ISO allows three separators, but in a mix they are likely a PEG's or a pattern's signs. */
  private void separator(Lexeme sign) {
    boolean operand = peek(-2).kind() != Kind.SIGN || peek(-2).isOneOf(")]}*+?");
    boolean mixed = separator != null && !separator.is(sign.text());
    if (mixed || (!sign.is("|") && !operand) || (sign.is("!") && sign.touches(peek(0)))) {
      throw unexpected(sign, "separate all alternatives with |");
    }
    separator = sign;
    if (dialect.has(Dialect.Trait.BLANK_ALTERNATIVES) && emptyString.stated() == null) {
      body.bar(sign.span());
    } else {
      body.bar(sign.span(), emptyString);
    }
  }

  /** Starts a repetition, or is a count after its item: {@code x{3}}, {@code x{1,4}}. */
  private void brace(Lexeme brace) {
    int length = !peek(1).is(",") ? 1 : isDigits(peek(2)) ? 3 : 2;
    if (!isDigits(peek(0)) || !peek(length).is("}")) {
      body.open(brace.span(), '}');
      return;
    }
    Span span = brace.span().to(peek(length).span());
    int max =
        length == 2 ? Expr.Repeat.UNBOUNDED : limits.repeatCount(peek(length - 1).text(), span);
    body.postfix(new Count(limits.repeatCount(peek(0).text(), span), max, span));
    next += length + 1;
  }

  /** Both {@code {x}+} and ISO's {@code {x}-} mean one or more. */
  private void closeBrace(Lexeme brace) {
    boolean nonEmpty = peek(0).is("-") && peek(1).isOneOf("|,)]};");
    body.close(brace.span(), '}', !nonEmpty && !peek(0).isOneOf("*+?"));
    if (nonEmpty) {
      body.postfix(Count.of('+', lexemes.get(next++).span()));
    }
  }

  private static boolean isDigits(Lexeme lexeme) {
    return lexeme.kind() == Kind.WORD && lexeme.text().chars().allMatch(Character::isDigit);
  }

  private static DiagnosticException unexpected(Lexeme lexeme, String help) {
    String text = Visible.shortened(lexeme.span().text(), 40);
    return new DiagnosticException(lexeme.span(), "unexpected " + Visible.quoted(text), help);
  }
}
