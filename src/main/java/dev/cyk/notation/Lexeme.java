package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.text.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One symbol of a BNF or EBNF file.
 *
 * @param text a name without brackets, a sign in its plain spelling, or a word
 * @param expr what an atom stands for
 */
public record Lexeme(Kind kind, String text, Span span, @Nullable Expr expr) {
  /** What a lexeme is. */
  public enum Kind {
    NAME,
    /** Other text without quotes: a terminal in BNF, a number in EBNF. */
    WORD,
    /** A literal, a class or prose. */
    ATOM,
    SIGN,
    DEFINER,
    /** A comment where an alternative starts, which may be all that it has. */
    COMMENT,
    /** Text whose error is already recorded. */
    FAULT
  }

  public Lexeme(Kind kind, String text, Span span) {
    this(kind, text, span, null);
  }

  public static Lexeme of(Expr atom) {
    return new Lexeme(Kind.ATOM, "", atom.span(), atom);
  }

  public boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  /** Whether this is a sign of one character, and among these. */
  public boolean isOneOf(String signs) {
    return kind == Kind.SIGN && text.length() == 1 && signs.contains(text);
  }

  public Expr atom() {
    return Objects.requireNonNull(expr);
  }

  /** Whether nothing stands between this lexeme and the next. */
  public boolean touches(Lexeme next) {
    return span.end() == next.span.start();
  }

  /** Whether a range such as {@code "a" … "z"} starts at the index. */
  public static boolean isRange(List<Lexeme> lexemes, int index) {
    return index + 2 < lexemes.size()
        && lexemes.get(index + 1).is("...")
        && lexemes.get(index).character() >= 0
        && lexemes.get(index + 2).character() >= 0;
  }

  /** The range that starts at the index. */
  public static Expr range(List<Lexeme> lexemes, int index) {
    Lexeme first = lexemes.get(index);
    Lexeme last = lexemes.get(index + 2);
    return Literals.range(first.character(), last.character(), first.span.to(last.span));
  }

  private int character() {
    if (expr != null) {
      return Literals.single(expr);
    }
    return kind == Kind.WORD && text.length() == 1 ? text.charAt(0) : -1;
  }
}
