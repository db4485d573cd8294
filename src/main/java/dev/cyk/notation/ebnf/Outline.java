package dev.cyk.notation.ebnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.notation.Lexeme;
import dev.cyk.notation.Lexeme.Kind;
import dev.cyk.notation.TextCursor;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file's lexemes, cut into rules. */
final class Outline {
  static final String TERMINALS = "@terminals";
  static final String PASS = "@pass";
  private static final String ANY_CHARACTER = "set <notation> to w3c-ebnf if '.' is any character";

  /**
   * A rule or an {@code @pass}, without its terminator.
   *
   * @param option what REx's comment after it says, or nothing
   */
  record Entry(
      String name, Span span, Rule.Kind kind, Lexeme definer, List<Lexeme> body, String option) {}

  private final List<Lexeme> lexemes;
  private final Dialect dialect;
  private final Diagnostics diagnostics;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Lexeme> periods = new ArrayList<>();
  private final boolean commas;

  Outline(List<Lexeme> lexemes, Dialect dialect, Diagnostics diagnostics) {
    this.lexemes =
        dialect.has(Dialect.Trait.PERIOD_IS_ANY_CHARACTER) ? withWildcards(lexemes) : lexemes;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    this.commas = joinsWithCommas(lexemes);
    cut();
    if (!dialect.has(Dialect.Trait.NAMED)
        && !periods.isEmpty()
        && 2 * periods.size() <= entries.size()
        && !endsRulesWithSemicolons()) {
      diagnostics.error(
          periods.get(0).span(),
          "this '.' may end the rule or stand for any character, as most rules end without one",
          ANY_CHARACTER + ", or to iso-ebnf if it ends the rule");
    }
  }

  private static List<Lexeme> withWildcards(List<Lexeme> lexemes) {
    List<Lexeme> changed = new ArrayList<>(lexemes);
    changed.replaceAll(
        one ->
            one.is(".") ? Lexeme.of(new Expr.CharClass(IntSet.ALL_CODE_POINTS, one.span())) : one);
    return changed;
  }

  Dialect dialect() {
    return dialect;
  }

  List<Entry> entries() {
    return entries;
  }

  boolean joinsWithCommas() {
    return commas;
  }

  boolean endsRulesWithPeriods() {
    return mostlyPeriods(lexemes);
  }

  static boolean mostlyPeriods(List<Lexeme> lexemes) {
    return outnumberHalfTheRules(lexemes, ".");
  }

  private boolean endsRulesWithSemicolons() {
    return outnumberHalfTheRules(lexemes, ";");
  }

  private static boolean outnumberHalfTheRules(List<Lexeme> lexemes, String sign) {
    int balance = 0;
    for (Lexeme lexeme : lexemes) {
      balance += lexeme.is(sign) ? 2 : lexeme.kind() == Kind.DEFINER ? -1 : 0;
    }
    return balance > 0;
  }

  private static boolean joinsWithCommas(List<Lexeme> lexemes) {
    for (int i = 1; i < lexemes.size(); i++) {
      if (lexemes.get(i).is(",") && lexemes.get(i - 1).kind() != Kind.WORD) {
        return true;
      }
    }
    return false;
  }

  private void cut() {
    Rule.Kind kind = Rule.Kind.PLAIN;
    Entry open = null;
    int from = 0;
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      int start = lexeme.kind() == Kind.DEFINER ? nameStart(i) : i;
      if (start == i && !lexeme.is(TERMINALS) && !lexeme.is(PASS)) {
        continue;
      }
      close(open, lexemes.subList(from, start));
      from = i + 1;
      open = null;
      if (lexeme.is(TERMINALS)) {
        kind = Rule.Kind.TOKEN;
      } else {
        Span span = lexemes.get(start).span().to(lexemes.get(Math.max(start, i - 1)).span());
        open = new Entry(Names.join(lexemes.subList(start, i)), span, kind, lexeme, List.of(), "");
      }
    }
    close(open, lexemes.subList(from, lexemes.size()));
  }

  /** A name of several words must start its line or follow a terminator. */
  private int nameStart(int definer) {
    int start = definer;
    while (start > 0 && Names.isWord(lexemes.get(start - 1))) {
      Span span = lexemes.get(--start).span();
      if (new TextCursor(span.source(), span.start()).startsLine()) {
        return start;
      }
    }
    boolean fresh = start == 0 || lexemes.get(start - 1).isOneOf(";.");
    return fresh ? start : Math.max(start, definer - 1);
  }

  private void close(@Nullable Entry open, List<Lexeme> stretch) {
    List<Lexeme> rest = new ArrayList<>(stretch.size());
    String option = "";
    for (Lexeme lexeme : stretch) {
      if (lexeme.kind() == Kind.FAULT) {
        return;
      } else if (lexeme.is(RexMarks.DEFINITION) || lexeme.is(RexMarks.EXPLICIT)) {
        option = lexeme.text();
      } else {
        rest.add(lexeme);
      }
    }
    int end = 0;
    if (open != null) {
      while (end < rest.size() && !rest.get(end).isOneOf(";.")) {
        end++;
      }
      entries.add(
          new Entry(
              open.name(), open.span(), open.kind(), open.definer(), rest.subList(0, end), option));
      if (end == rest.size() - 1 && rest.get(end).is(".")) {
        periods.add(rest.get(end));
      }
      end++;
    }
    if (end < rest.size()) {
      diagnostics.error(
          rest.get(end).span(),
          open == null
              ? "this is not part of a rule"
              : "this is not part of a rule: '"
                  + rest.get(end - 1).text()
                  + "' ended "
                  + open.name(),
          open != null && rest.get(end - 1).is(".")
              ? ANY_CHARACTER
              : "a rule is a name, then ::= or =, then its syntax; a comment is /* ... */ or (* ... *)");
    }
  }
}
