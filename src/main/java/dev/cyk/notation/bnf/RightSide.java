package dev.cyk.notation.bnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Literal;
import dev.cyk.grammar.Expr.Reference;
import dev.cyk.notation.CharClasses;
import dev.cyk.notation.EmptyString;
import dev.cyk.notation.ExprBuilder;
import dev.cyk.notation.ExprBuilder.Count;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.Lexeme.Kind;
import dev.cyk.notation.Literals;
import dev.cyk.notation.Typography;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.IntList;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.BitSet;
import java.util.List;

/** Turns the lexemes of one right side into an expression. */
final class RightSide {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private final Definition rule;
  private final Style style;
  private final ExprBuilder body;

  /** The brackets that are operators, and the closing ones among them that enclose a bar. */
  private final BitSet operators = new BitSet();

  private final BitSet enclosesBar = new BitSet();

  RightSide(Definition rule, Style style, Limits limits) {
    this.rule = rule;
    this.style = style;
    this.body = new ExprBuilder(rule.definer(), limits, true);
  }

  Expr parse() {
    if (!style.hasNoOperators()) {
      pairBrackets();
    }
    for (int i = 0; i < rule.body().size(); i++) {
      Lexeme lexeme = rule.at(i);
      if (Lexeme.isRange(rule.body(), i)) {
        body.atom(Lexeme.range(rule.body(), i));
        i += 2;
      } else if (lexeme.kind() == Kind.NAME) {
        body.atom(new Reference(lexeme.text(), lexeme.span()));
      } else if (lexeme.kind() == Kind.ATOM) {
        body.atom(lexeme.atom());
      } else if (lexeme.kind() == Kind.WORD) {
        checkNotHalfAName(lexeme);
        checkAmongQuoted(lexeme, i);
        body.atom(word(lexeme, rule.isAlone(i)));
      } else {
        sign(lexeme, i);
      }
    }
    return body.finish();
  }

  /** A bracket is a terminal if it is a whole alternative, or a parenthesis that groups nothing. */
  private void pairBrackets() {
    IntList open = new IntList();
    BitSet bars = new BitSet();
    for (int i = 0; i < rule.body().size(); i++) {
      Lexeme lexeme = rule.at(i);
      int top = open.isEmpty() ? -1 : open.get(open.size() - 1);
      if (lexeme.is("|") && top >= 0) {
        bars.set(top);
      } else if (lexeme.isOneOf(OPENERS) && !rule.isAlone(i)) {
        open.add(i);
        operators.set(i, style.isQuoting() || !lexeme.is("("));
      } else if (lexeme.isOneOf(CLOSERS) && top >= 0) {
        if (!rule.at(top).is("(") && lexeme.is(")") && !style.isQuoting()) {
          continue;
        }
        open.pop();
        enclosesBar.set(i, bars.get(top));
        boolean operator = pairsAsOperator(top, i);
        operators.set(top, operator);
        operators.set(i, operator);
      } else if (lexeme.isOneOf(CLOSERS) && !rule.isAlone(i)) {
        operators.set(i, style.isQuoting() || !lexeme.is(")"));
      }
    }
  }

  private boolean pairsAsOperator(int opener, int closer) {
    boolean repeated = rule.at(closer + 1).isOneOf("*+?");
    if (!rule.at(opener).is("(") || !rule.at(closer).is(")")) {
      checkNotBlock(opener, closer);
      return style.isQuoting() || closer > opener + 1;
    } else if (style.isQuoting()) {
      if (closer == opener + 2 && !repeated && rule.at(opener + 1).kind() == Kind.NAME) {
        return !style.isTerminal(rule.at(opener), "a terminal or start a group");
      }
      return true;
    } else if (enclosesBar.get(closer) || repeated) {
      style.warnOnce(
          rule.at(opener).span(), "parentheses around a bar or before * + ? are read as a group");
      return true;
    }
    return false;
  }

  /** Without quotes, {@code <block> ::= { <statements> }} is as likely as a repetition. */
  private void checkNotBlock(int opener, int closer) {
    Lexeme brace = rule.at(opener);
    boolean whole = rule.at(opener - 1).is("|") && rule.at(closer + 1).is("|");
    boolean padded = closer > opener + 1 && !brace.touches(rule.at(opener + 1));
    if (brace.is("{") && whole && padded && !style.isQuoting() && !style.dotsRepeat()) {
      style.checkSettled(brace, "a terminal or start a repetition");
    }
  }

  private void sign(Lexeme sign, int index) {
    Span span = sign.span();
    char c = sign.text().charAt(0);
    if (sign.is("|")) {
      boolean between = index > 0 && index + 1 < rule.body().size();
      if (rule.isAlone(index)
          && !style.isQuoting()
          && (rule.body().size() == 1 || (between && !body.hasOperand()))) {
        body.atom(new Literal("|", false, span));
      } else {
        body.bar(span, style.emptyString());
      }
    } else if (operators.get(index) && sign.isOneOf(OPENERS)) {
      body.open(span, CLOSERS.charAt(OPENERS.indexOf(c)));
    } else if (operators.get(index)) {
      body.close(span, c, c == ']' || (c == '}' && repeats(sign, index)));
      if (c == ']' && !style.dotsRepeat()) {
        style.warnOnce(span, "square brackets are read as an optional part");
      }
    } else if (sign.is("...") && rule.body().size() > 1) {
      if (rule.at(index - 1).is("|")) {
        body.gap(span);
      } else {
        body.postfix(Count.of('+', span));
      }
    } else if (sign.isOneOf("*+?") && !rule.isAlone(index) && !style.hasNoOperators()) {
      postfix(sign, index);
    } else {
      body.atom(word(sign, rule.isAlone(index)));
    }
  }

  /** Braces only group in the SQL standard, and mean zero or more everywhere else. */
  private boolean repeats(Lexeme brace, int index) {
    if (style.dotsRepeat() || rule.at(index + 1).isOneOf("*+?")) {
      return false;
    } else if (enclosesBar.get(index) && !style.bracesRepeat()) {
      throw new DiagnosticException(
          brace.span(),
          "these braces may only group, as in SQL, or mean zero or more",
          "set <plainBrackets> to false for zero or more, or to true if brackets are terminals",
          "write ( a | b ) for a group");
    }
    style.warnOnce(brace.span(), "braces are read as zero or more of what they hold");
    return true;
  }

  private void postfix(Lexeme sign, int index) {
    Lexeme before = rule.at(index - 1);
    Lexeme after = rule.at(index + 1);
    boolean beforeOperand = after.kind() != Kind.SIGN || after.isOneOf(OPENERS);
    if (beforeOperand && before.touches(sign) == sign.touches(after) && !before.isOneOf(CLOSERS)) {
      if (style.isTerminal(sign, "a terminal or repeat what is before it")) {
        body.atom(new Literal(sign.text(), false, sign.span()));
        return;
      }
    } else if (before.kind() == Kind.NAME) {
      style.warnOnce(sign.span(), "* + ? right after a name are read as repetition");
    }
    body.postfix(Count.of(sign.text().charAt(0), sign.span()));
  }

  private void checkNotHalfAName(Lexeme word) {
    String text = word.text();
    if ((text.startsWith("<") && style.defines(text.substring(1)))
        || (text.endsWith(">") && style.defines(text.substring(0, text.length() - 1)))) {
      throw twoWays(
          word,
          "a terminal or a name that lacks an angle bracket",
          "put it in quotes, or write the name as <x>");
    }
  }

  private void checkAmongQuoted(Lexeme word, int index) {
    Lexeme before = rule.at(index - 1);
    if (!style.isQuoting()) {
      return;
    } else if (word.text().length() > 1 && style.defines(word.text())) {
      throw twoWays(
          word,
          "a terminal or the rule of that name without its angle brackets",
          "put it in quotes if it is a terminal; if it is the rule, set <notation> to ebnf");
    } else if (before.is("[") && before.touches(word) && rule.at(index + 1).is("]")) {
      throw twoWays(
          word,
          "an optional terminal or a class of characters",
          "put it in quotes if it is a terminal; if it is a class, set <notation> to w3c-ebnf");
    }
  }

  private Expr word(Lexeme word, boolean alone) {
    String text = word.text();
    EmptyString emptyString = style.emptyString();
    if (alone && emptyString.isSpelt(text)) {
      return new Expr.Sequence(List.of(), word.span());
    } else if (emptyString.isSign(text)) {
      return emptyString.amongOthers(word.span());
    } else if (alone && style.isQuoting() && text.equals("E")) {
      emptyString.checkStated(word.span());
    } else if (alone) {
      emptyString.checkNotDoubtful(word.span());
    }
    Typography.checkBare(word.span());
    String range = text.replace("..", "-");
    if (range.length() == 3 && CharClasses.holdsRange(range) && (alone || text.length() > 3)) {
      return Literals.range(range.charAt(0), range.charAt(2), word.span());
    } else if (!alone && text.contains("::=")) {
      throw new DiagnosticException(
          word.span(), "this rule has a second ::=", "start each rule on a line of its own");
    } else if (!alone
        && style.isQuoting()
        && !style.prefersTerminals()
        && !Character.isLetterOrDigit(text.codePointAt(0))) {
      throw twoWays(
          word,
          "a terminal or an operator, as the other terminals are in quotes",
          "set <plainBrackets> to true if it is a terminal",
          "for commas between symbols and for exceptions, set <notation> to ebnf");
    }
    return new Literal(text, false, word.span());
  }

  private static DiagnosticException twoWays(Lexeme sign, String readings, String... help) {
    return new DiagnosticException(
        sign.span(),
        "this " + Visible.quoted(Visible.shortened(sign.text(), 40)) + " may be " + readings,
        help);
  }
}
