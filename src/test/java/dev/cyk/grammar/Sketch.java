package dev.cyk.grammar;

import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the tests' shorthand, one rule a line: {@code NAME = 'text' [a-z]+ (x | y)? - z}. With
 * {@code :=} the rule is a token, {@code ()} is empty, and {@code <words>} are prose.
 */
public final class Sketch {
  private final Source source;
  private final String text;
  private int at;

  private Sketch(String text) {
    this.source = Source.of("g", text);
    this.text = text;
  }

  public static Grammar grammar(String text) {
    Sketch sketch = new Sketch(text);
    List<Rule> rules = new ArrayList<>();
    while (sketch.peek() != 0) {
      Expr.Reference name = (Expr.Reference) sketch.primary();
      Rule.Kind kind = sketch.take(':') ? Rule.Kind.TOKEN : Rule.Kind.PLAIN;
      sketch.take('=');
      rules.add(new Rule(name.name(), sketch.choice(), name.span(), kind));
      sketch.take('\n');
    }
    return new Grammar(rules);
  }

  public static Expr expr(String text) {
    return new Sketch(text).choice();
  }

  private Expr choice() {
    peek();
    int start = at;
    List<Expr> alternatives = new ArrayList<>();
    do {
      peek();
      int first = at;
      List<Expr> items = new ArrayList<>();
      while ("|)\n\0".indexOf(peek()) < 0) {
        Expr item = repeated();
        while (take('-')) {
          item = new Expr.Difference(item, repeated(), from(item.span().start()));
        }
        items.add(item);
      }
      alternatives.add(Expr.sequence(items, from(first)));
    } while (take('|'));
    return Expr.choice(alternatives, from(start));
  }

  private Expr repeated() {
    peek();
    int start = at;
    Expr item = primary();
    while ("*+?{".indexOf(peek()) >= 0) {
      char operator = text.charAt(at++);
      int min = operator == '+' ? 1 : 0;
      int max = operator == '?' ? 1 : Expr.Repeat.UNBOUNDED;
      if (operator == '{') {
        min = Integer.parseInt(until(','));
        String most = until('}');
        max = most.isEmpty() ? max : Integer.parseInt(most);
      }
      item = new Expr.Repeat(item, min, max, from(start));
    }
    return item;
  }

  private Expr primary() {
    peek();
    int start = at;
    if (take('(')) {
      Expr inside = choice();
      take(')');
      return inside;
    } else if (take('\'')) {
      return new Expr.Literal(until('\'').replace("\\n", "\n"), false, from(start));
    } else if (take('<')) {
      return new Expr.Prose(until('>'), from(start));
    } else if (take('[')) {
      return new Expr.CharClass(members(until(']').replace("\\n", "\n")), from(start));
    }
    while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw new IllegalArgumentException("cannot read " + text.substring(at));
    }
    return new Expr.Reference(text.substring(start, at), from(start));
  }

  private static IntSet members(String inside) {
    if (inside.startsWith("^")) {
      return IntSet.ALL_CODE_POINTS.minus(members(inside.substring(1)));
    }
    int[] points = inside.codePoints().toArray();
    IntSet.Builder set = new IntSet.Builder();
    for (int i = 0; i < points.length; i++) {
      int first = points[i];
      i += i + 2 < points.length && points[i + 1] == '-' ? 2 : 0;
      set.add(first, points[i]);
    }
    return set.build();
  }

  private String until(char end) {
    int start = at;
    at = text.indexOf(end, at) + 1;
    return text.substring(start, at - 1);
  }

  private Span from(int start) {
    return source.span(start, at);
  }

  private char peek() {
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }
}
