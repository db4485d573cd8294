package dev.cyk.change;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Numbers one version's expressions, so that those which say the same in either get one number. */
final class ExpressionShapes {
  final Grammar grammar;
  private final UnaryOperator<String> naming;
  private final Map<String, Integer> numbers;
  private final IdentityHashMap<Expr, Integer> known = new IdentityHashMap<>();

  /**
   * Prepares for one grammar.
   *
   * @param naming gives the current name of a rule
   * @param numbers shared with the other version
   */
  ExpressionShapes(Grammar grammar, UnaryOperator<String> naming, Map<String, Integer> numbers) {
    this.grammar = grammar;
    this.naming = naming;
    this.numbers = numbers;
  }

  int of(Expr expr) {
    Integer number = known.get(expr);
    if (number == null) {
      number = numbers.computeIfAbsent(describe(expr), absent -> numbers.size());
      known.put(expr, number);
    }
    return number;
  }

  List<Integer> of(List<Expr> run) {
    return run.stream().map(this::of).toList();
  }

  /** Whether two have the same parts in the same order, which is far cheaper than their numbers. */
  boolean isCopy(Expr mine, ExpressionShapes other, Expr theirs) {
    if (mine instanceof Expr.Reference a && theirs instanceof Expr.Reference b) {
      return naming.apply(a.name()).equals(other.naming.apply(b.name()))
          && !isHelper(a.name())
          && !other.isHelper(b.name());
    } else if (mine instanceof Expr.Token a && theirs instanceof Expr.Token b) {
      return naming.apply(a.label()).equals(other.naming.apply(b.label()));
    } else if (mine instanceof Expr.Repeat a && theirs instanceof Expr.Repeat b) {
      return a.min() == b.min() && a.max() == b.max() && isCopy(a.item(), other, b.item());
    } else if (!(mine instanceof Expr.Choice || mine instanceof Expr.Sequence)) {
      return of(mine) == other.of(theirs);
    }
    List<Expr> parts = mine.children();
    boolean same = mine.getClass() == theirs.getClass() && parts.size() == theirs.children().size();
    for (int i = 0; same && i < parts.size(); i++) {
      same = isCopy(parts.get(i), other, theirs.children().get(i));
    }
    return same;
  }

  List<String> leaves(Expr expr) {
    return leaves(expr, naming);
  }

  static List<String> leaves(Expr expr, UnaryOperator<String> naming) {
    List<String> leaves = new ArrayList<>();
    expr.walk(
        part -> {
          if (part.children().isEmpty()) {
            leaves.add(leaf(part, naming));
          }
        });
    return leaves;
  }

  private String describe(Expr expr) {
    if (expr instanceof Expr.Choice) {
      return "|"
          + Arrays.toString(
              expr.children().stream().mapToInt(this::of).sorted().distinct().toArray());
    } else if (expr instanceof Expr.Sequence) {
      return "," + Arrays.toString(expr.children().stream().mapToInt(this::of).toArray());
    } else if (expr instanceof Expr.Repeat repeat) {
      return "*" + repeat.min() + " " + repeat.max() + " " + of(repeat.item());
    }
    return expr instanceof Expr.Reference use && isHelper(use.name())
        ? helpers(use.name())
        : leaf(expr, naming);
  }

  /** A helper's name means nothing, so it is known by all the helpers that it leads to. */
  private String helpers(String first) {
    List<String> order = new ArrayList<>(List.of(first));
    Map<String, Integer> places = new HashMap<>(Map.of(first, 0));
    StringBuilder text = new StringBuilder("#");
    for (int next = 0; next < order.size(); next++) {
      Objects.requireNonNull(grammar.rule(order.get(next)))
          .body()
          .walk(
              part -> {
                if (part instanceof Expr.Reference use && isHelper(use.name())) {
                  if (places.putIfAbsent(use.name(), order.size()) == null) {
                    order.add(use.name());
                  }
                  text.append('#').append(places.get(use.name()));
                } else if (part instanceof Expr.Repeat repeat) {
                  text.append('*').append(repeat.min()).append('-').append(repeat.max());
                } else {
                  text.append(
                      part.children().isEmpty()
                          ? leaf(part, naming)
                          : (part instanceof Expr.Choice ? "|" : ",") + part.children().size());
                }
                text.append(' ');
              });
    }
    return text.toString();
  }

  private boolean isHelper(String name) {
    Rule rule = grammar.rule(name);
    return rule != null && rule.kind() == Rule.Kind.HELPER;
  }

  private static String leaf(Expr expr, UnaryOperator<String> naming) {
    if (expr instanceof Expr.Reference use) {
      return "<" + naming.apply(use.name());
    }
    return expr instanceof Expr.Token token
        ? "@" + naming.apply(token.label())
        : "=" + ExprPrinter.print(expr);
  }
}
