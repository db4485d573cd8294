package dev.cyk.lexing.regular;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The product of a grammar with the automata of its excluded parts (Bar-Hillel, Perles and Shamir).
 *
 * <p>A helper rule stands for an expression that takes given runs to given ends. Each difference
 * starts one more run, and runs in the same state merge, so a rule may even recur through its own
 * difference. Only what can occur is built, derivations stay one to one, and where all runs are
 * dead the author's own rules take over.
 */
final class Product {
  private static final int BYTES_PER_ALTERNATIVE = 160;

  /** An expression to derive while some runs, distinct and alive, read along. */
  private record Goal(Expr expr, List<Integer> runs) {}

  /** The helper for each way in which a goal's runs can end, and who waits to hear of them. */
  private record Outcomes(Map<List<Integer>, Expr.Reference> helpers, List<Listener> listeners) {}

  private interface Listener {
    void derived(List<Integer> ends, Expr how);
  }

  private final Grammar grammar;
  private final Runs automata;
  private final Allowance allowance;
  private final UnaryOperator<Expr> resolve;
  private final Map<Goal, Outcomes> goals = new HashMap<>();
  private final Map<Expr.Reference, List<Expr>> alternatives = new LinkedHashMap<>();
  private final Deque<Runnable> agenda = new ArrayDeque<>();
  private int lastNumber;

  /** Takes the function that removes the differences from an expression. */
  Product(Grammar grammar, Automata automata, Limits limits, UnaryOperator<Expr> resolve) {
    this.grammar = grammar;
    this.automata = new Runs(automata);
    this.allowance = new Allowance(limits, "subtracting from this expression");
    this.resolve = resolve;
  }

  /** The helper that derives a difference. */
  Expr reference(Expr.Difference difference) {
    automata.start(difference.excluded());
    return helper(new Goal(difference, List.of()), List.of());
  }

  /** All the rules that the references so far need, and some that they do not. */
  List<Rule> helpers() {
    while (!agenda.isEmpty()) {
      agenda.remove().run();
    }
    List<Rule> rules = new ArrayList<>();
    alternatives.forEach(
        (helper, body) ->
            rules.add(
                new Rule(
                    helper.name(),
                    Expr.choice(body, helper.span()),
                    helper.span(),
                    Rule.Kind.HELPER)));
    return rules;
  }

  private Outcomes outcomes(Goal goal) {
    Outcomes known = goals.get(goal);
    if (known == null) {
      known = new Outcomes(new LinkedHashMap<>(), new ArrayList<>());
      goals.put(goal, known);
      agenda.add(() -> expand(goal));
    }
    return known;
  }

  private Expr.Reference helper(Goal goal, List<Integer> ends) {
    Outcomes outcomes = outcomes(goal);
    Expr.Reference known = outcomes.helpers().get(ends);
    if (known != null) {
      return known;
    }
    String name;
    do {
      name = "difference#" + ++lastNumber;
    } while (grammar.rule(name) != null);
    Expr.Reference helper = new Expr.Reference(name, goal.expr().span());
    outcomes.helpers().put(ends, helper);
    alternatives.put(helper, new ArrayList<>());
    outcomes.listeners().forEach(listener -> agenda.add(() -> listener.derived(ends, helper)));
    return helper;
  }

  /** Tells the listener of each way to derive an expression, now or when it is found. */
  private void derive(Expr expr, List<Integer> runs, Listener listener) {
    allowance.take(BYTES_PER_ALTERNATIVE, expr.span());
    List<Integer> alive = runs.stream().filter(run -> run != Dfa.DEAD).distinct().sorted().toList();
    if (alive.isEmpty()) {
      listener.derived(runs, resolve.apply(expr));
      return;
    }
    Listener aligned =
        (ends, how) ->
            listener.derived(
                runs.stream().map(r -> r == Dfa.DEAD ? r : ends.get(alive.indexOf(r))).toList(),
                how);
    Rule rule = expr instanceof Expr.Reference use ? grammar.rule(use.name()) : null;
    Outcomes outcomes = outcomes(new Goal(rule == null ? expr : rule.body(), alive));
    outcomes.listeners().add(aligned);
    outcomes.helpers().forEach((ends, helper) -> agenda.add(() -> aligned.derived(ends, helper)));
  }

  private void expand(Goal goal) {
    Expr expr = unfold(goal.expr());
    List<Integer> runs = goal.runs();
    Span span = expr.span();
    Listener found =
        (ends, how) -> {
          allowance.take(BYTES_PER_ALTERNATIVE, span);
          Objects.requireNonNull(alternatives.get(helper(goal, ends))).add(how);
        };
    if (expr instanceof Expr.CharClass set) {
      automata
          .split(set.codePoints(), runs)
          .forEach((ends, piece) -> found.derived(ends, new Expr.CharClass(piece, span)));
    } else if (expr instanceof Expr.Token token) {
      automata
          .split(token.terminals(), runs)
          .forEach(
              (ends, piece) -> found.derived(ends, new Expr.Token(piece, token.label(), span)));
    } else if (expr instanceof Expr.Choice choice) {
      choice.alternatives().forEach(alternative -> derive(alternative, runs, found));
    } else if (expr instanceof Expr.Reference use && grammar.rule(use.name()) != null) {
      derive(use, runs, found);
    } else if (expr instanceof Expr.Sequence sequence) {
      deriveInOrder(sequence, runs, found);
    } else if (expr instanceof Expr.Difference difference) {
      derive(
          difference.base(),
          Runs.with(runs, automata.start(difference.excluded())),
          (ends, how) -> {
            if (!automata.excludes(ends.get(runs.size()))) {
              found.derived(ends.subList(0, runs.size()), how);
            }
          });
    }
  }

  private void deriveInOrder(Expr.Sequence sequence, List<Integer> runs, Listener found) {
    List<Expr> items = sequence.items();
    Span span = sequence.span();
    int half = items.size() / 2;
    if (items.isEmpty()) {
      found.derived(runs, sequence);
    } else if (items.size() == 1) {
      derive(items.get(0), runs, found);
    } else {
      Expr second = Expr.sequence(items.subList(half, items.size()), span);
      derive(
          Expr.sequence(items.subList(0, half), span),
          runs,
          (middle, left) ->
              derive(
                  second,
                  middle,
                  (ends, right) ->
                      found.derived(ends, new Expr.Sequence(List.of(left, right), span))));
    }
  }

  /** Spells a literal out, and takes the last item off a repetition. */
  private static Expr unfold(Expr expr) {
    Span span = expr.span();
    Expr empty = new Expr.Sequence(List.of(), span);
    if (expr instanceof Expr.Literal literal) {
      return Expr.sequence(
          literal
              .text()
              .codePoints()
              .<Expr>mapToObj(codePoint -> new Expr.CharClass(literal.matching(codePoint), span))
              .toList(),
          span);
    } else if (expr instanceof Expr.Repeat repeat && repeat.max() > 0) {
      int max = repeat.max() == Expr.Repeat.UNBOUNDED ? repeat.max() : repeat.max() - 1;
      Expr fewer = new Expr.Repeat(repeat.item(), Math.max(0, repeat.min() - 1), max, span);
      Expr some = max == 0 ? repeat.item() : new Expr.Sequence(List.of(fewer, repeat.item()), span);
      return Expr.choice(repeat.min() > 0 ? List.of(some) : List.of(empty, some), span);
    }
    return expr instanceof Expr.Repeat || expr instanceof Expr.Guard ? empty : expr;
  }
}
