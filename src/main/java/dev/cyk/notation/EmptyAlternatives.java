package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Expr.Prose;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what only all the rules together show: which alternatives are the empty string. */
public final class EmptyAlternatives {
  private static final Set<String> SUSPECT =
      Set.of("#", "e", "null", "nil", "NULL", "NIL", "Null", "Nil");

  private EmptyAlternatives() {}

  /**
   * The rules with the stated spelling replaced, and with prose where a comment is all there is.
   */
  public static List<Rule> settle(
      List<Rule> read, EmptyString emptyString, List<Source> sources, Diagnostics diagnostics) {
    List<Rule> rules = new ArrayList<>(read.size());
    for (Rule rule : read) {
      rules.add(withProse(rule));
    }
    String stated = emptyString.stated();
    if (stated == null) {
      warnOfSuspect(rules, diagnostics);
      return rules;
    }
    if (!emptyString.mayBeAbsent()
        && sources.stream().noneMatch(source -> source.text().contains(stated))) {
      diagnostics.warning(
          null, "<emptyString> is " + Visible.quoted(stated) + ", which the grammar never writes");
    }
    Set<String> defined = new HashSet<>();
    rules.forEach(rule -> defined.add(rule.name()));
    rules.replaceAll(rule -> rule.withBody(replaced(rule.body(), stated, defined)));
    return rules;
  }

  /** The readers know the spelling as a bare terminal. Here it is a name, prose or in quotes. */
  private static Expr replaced(Expr expr, String stated, Set<String> defined) {
    boolean written = expr.children().isEmpty() && expr.span().text().equals(stated);
    boolean empty =
        expr instanceof Expr.Reference use
            ? (written || use.name().equals(stated)) && !defined.contains(use.name())
            : expr instanceof Prose prose
                ? written || prose.text().equals(stated)
                : written && expr instanceof Expr.Literal quoted && !quoted.text().equals(stated);
    return empty
        ? new Expr.Sequence(List.of(), expr.span())
        : expr.mapChildren(child -> replaced(child, stated, defined));
  }

  private static Rule withProse(Rule rule) {
    List<Expr> alternatives = rule.alternatives();
    for (int i = 0; i < alternatives.size(); i++) {
      Span span = alternatives.get(i).span();
      Prose comment = span.start() == span.end() ? commentAt(span) : null;
      if (comment != null
          && (alternatives.size() == 1
              ? !PlainWords.sayNothing(comment.text())
                  && !PlainWords.sayNothing(rule.name().replaceAll("[_-]", " "))
              : PlainWords.describe(comment.text()))) {
        alternatives = new ArrayList<>(alternatives);
        alternatives.set(i, comment);
        return rule.withBody(Expr.choice(alternatives, rule.body().span().to(comment.span())));
      }
    }
    return rule;
  }

  /** The comment that follows a place in its line, or indented in the next. */
  private static @Nullable Prose commentAt(Span place) {
    TextCursor cursor = new TextCursor(place.source(), place.start());
    cursor.skipBlanks();
    if (cursor.take("\n ")) {
      cursor.skipBlanks();
    }
    int start = cursor.position();
    String closer = cursor.take("/*") ? "*/" : cursor.take("(*") ? "*)" : "\n";
    if (closer.equals("\n") && !cursor.take("//") && !cursor.take("# ") && !cursor.take("-- ")) {
      return null;
    }
    int from = cursor.position();
    int end = place.source().text().indexOf(closer, from);
    cursor.moveTo(end < 0 ? Integer.MAX_VALUE : end);
    String words = Typography.name(cursor.spanFrom(from).text().replace('\n', ' '));
    cursor.advance(closer.equals("\n") ? 0 : 2);
    return new Prose(words, cursor.spanFrom(start));
  }

  /** Some courses write {@code #}, {@code e}, {@code null} or {@code nil}, and others mean them. */
  private static void warnOfSuspect(List<Rule> rules, Diagnostics diagnostics) {
    Set<String> seen = new HashSet<>();
    for (Rule rule : rules) {
      for (Expr alternative : rule.alternatives()) {
        Span span = alternative.span();
        if (span.end() - span.start() <= "null".length()
            && SUSPECT.contains(span.text())
            && isTerminals(alternative)
            && !isAmongItsLike(span.text(), rule)
            && seen.add(span.text())
            && !isMeant(span.text(), rules)) {
          diagnostics.warning(
              span,
              Visible.quoted(span.text()) + " is read as a terminal, not as the empty string",
              EmptyString.help(span.text(), "a terminal"));
          return;
        }
      }
    }
  }

  private static boolean isTerminals(Expr expr) {
    return expr instanceof Expr.Literal
        || (expr instanceof Expr.Sequence
            && !expr.children().isEmpty()
            && expr.children().stream().allMatch(Expr.Literal.class::isInstance));
  }

  /** Whether it is all that its rule says, or stands in a list of letters or of signs. */
  private static boolean isAmongItsLike(String word, Rule rule) {
    for (Expr other : rule.alternatives()) {
      String text = other instanceof Expr.Literal literal ? literal.text() : word;
      boolean sign = !text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0));
      if (!text.equals(word)
          && (word.equals("#") ? sign : word.equals("e") && "dfE".contains(text))) {
        return true;
      }
    }
    return rule.alternatives().size() == 1;
  }

  /** Whether the grammar has another empty string, or shows elsewhere that it means the word. */
  private static boolean isMeant(String word, List<Rule> rules) {
    List<Expr> parts = new ArrayList<>();
    for (Rule rule : rules) {
      for (Expr alternative : rule.alternatives()) {
        if (!alternative.span().text().equals(word)) {
          alternative.walk(parts::add);
        }
      }
    }
    for (Expr part : parts) {
      String text = part instanceof Expr.Literal literal ? literal.text() : null;
      if (text == null
          ? part instanceof Expr.Sequence && part.children().isEmpty()
          : text.isEmpty()
              || text.equals(word)
              || (word.length() > 1 && text.toLowerCase(Locale.ROOT).equals("true"))) {
        return true;
      }
    }
    return false;
  }
}
