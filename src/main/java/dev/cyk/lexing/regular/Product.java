package dev.cyk.lexing.regular;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.grammar.StandIn;
import dev.cyk.grammar.StandIn.Role;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The product of a grammar with the automata of its excluded parts (Bar-Hillel, Perles and Shamir).
 *
 * <p>A helper rule stands for an expression that takes given runs to given ends. Each difference
 * starts one more run, and runs in the same state merge, so a rule may even recur through its own
 * difference. Only what can occur is built, derivations stay one to one, and where all runs are
 * dead the author's own rules take over. Each helper knows its {@link StandIn}, and where that is a
 * branch, each of the helper's alternatives has the branch's span.
 */
final class Product {
  private static final int BYTES_PER_ALTERNATIVE = 160;

  /** A part of a rule to derive while some runs, distinct and alive, read along. */
  private record Goal(StandIn standIn, List<Integer> runs) {}

  /** A helper's alternatives so far. */
  private record Draft(StandIn standIn, List<Expr> alternatives) {}

  /** The helper for each way in which a goal's runs can end, and who waits to hear of them. */
  private record Outcomes(Map<List<Integer>, Expr.Reference> helpers, List<Listener> listeners) {}

  private interface Listener {
    void derived(List<Integer> ends, Expr how);
  }

  private final Grammar grammar;
  private final Runs automata;
  private final Allowance allowance;
  private final BiFunction<String, Expr, Expr> resolve;
  private final Map<Goal, Outcomes> goals = new HashMap<>();
  private final Map<Expr.Reference, Draft> drafts = new LinkedHashMap<>();
  private final Deque<Runnable> agenda = new ArrayDeque<>();

  /** What is left of repetitions once items are taken off. The author wrote none of these. */
  private final Set<Expr> remainders = new HashSet<>();

  private int lastNumber;

  /** Takes the function that removes the differences from a part of the named rule. */
  Product(
      Grammar grammar, Automata automata, Limits limits, BiFunction<String, Expr, Expr> resolve) {
    this.grammar = grammar;
    this.automata = new Runs(automata);
    this.allowance = new Allowance(limits, "subtracting from this expression");
    this.resolve = resolve;
  }

  /** The helper that derives a difference in the named rule. */
  Expr reference(String rule, Expr.Difference difference) {
    automata.start(difference.excluded());
    return helper(new Goal(plain(rule, difference), List.of()), List.of());
  }

  /** All the rules that the references so far need, and some that they do not. */
  List<Rule> helpers() {
    while (!agenda.isEmpty()) {
      agenda.remove().run();
    }
    List<Rule> rules = new ArrayList<>();
    drafts.forEach(
        (helper, draft) ->
            rules.add(
                new Rule(
                    helper.name(),
                    Expr.choice(draft.alternatives(), helper.span()),
                    helper.span(),
                    Rule.Kind.HELPER,
                    draft.standIn())));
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
    Expr.Reference helper = new Expr.Reference(name, goal.standIn().part().span());
    outcomes.helpers().put(ends, helper);
    drafts.put(helper, new Draft(goal.standIn(), new ArrayList<>()));
    outcomes.listeners().forEach(listener -> agenda.add(() -> listener.derived(ends, helper)));
    return helper;
  }

  /** Tells the listener of each way to derive a part, now or when it is found. */
  private void derive(StandIn wanted, List<Integer> runs, Listener listener) {
    allowance.take(BYTES_PER_ALTERNATIVE, wanted.part().span());
    List<Integer> alive = runs.stream().filter(run -> run != Dfa.DEAD).distinct().sorted().toList();
    if (alive.isEmpty()) {
      listener.derived(runs, resolve.apply(wanted.rule(), wanted.part()));
      return;
    }
    Listener aligned =
        (ends, how) ->
            listener.derived(
                runs.stream().map(r -> r == Dfa.DEAD ? r : ends.get(alive.indexOf(r))).toList(),
                how);
    Outcomes outcomes = outcomes(new Goal(followed(wanted), alive));
    outcomes.listeners().add(aligned);
    outcomes.helpers().forEach((ends, helper) -> agenda.add(() -> aligned.derived(ends, helper)));
  }

  /** A use of a rule needs no helper of its own, unless it is a branch. */
  private StandIn followed(StandIn wanted) {
    Rule used =
        wanted.role() == Role.NONE && wanted.part() instanceof Expr.Reference use
            ? grammar.rule(use.name())
            : null;
    if (used == null) {
      return wanted;
    }
    Role role = used.body() instanceof Expr.Choice ? Role.NONE : Role.ALTERNATIVE;
    return new StandIn(used.name(), used.body(), role);
  }

  private void expand(Goal goal) {
    String rule = goal.standIn().rule();
    Expr expr = spelt(goal.standIn().part());
    List<Integer> runs = goal.runs();
    Span span = expr.span();
    Listener found =
        (ends, how) -> {
          allowance.take(BYTES_PER_ALTERNATIVE, span);
          Objects.requireNonNull(drafts.get(helper(goal, ends)))
              .alternatives()
              .add(
                  goal.standIn().role() == Role.NONE ? how : new Expr.Sequence(List.of(how), span));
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
      boolean whole = choice.equals(Objects.requireNonNull(grammar.rule(rule)).body());
      Role role = whole ? Role.ALTERNATIVE : Role.INNER_ALTERNATIVE;
      choice.alternatives().forEach(part -> derive(new StandIn(rule, part, role), runs, found));
    } else if (expr instanceof Expr.Reference use && grammar.rule(use.name()) != null) {
      derive(plain(rule, use), runs, found);
    } else if (expr instanceof Expr.Sequence sequence) {
      deriveInOrder(rule, sequence, runs, found);
    } else if (expr instanceof Expr.Repeat repeat) {
      deriveRepeated(rule, repeat, runs, found);
    } else if (expr instanceof Expr.Difference difference) {
      derive(
          plain(rule, difference.base()),
          Runs.with(runs, automata.start(difference.excluded())),
          (ends, how) -> {
            if (!automata.excludes(ends.get(runs.size()))) {
              found.derived(ends.subList(0, runs.size()), how);
            }
          });
    }
  }

  private void deriveInOrder(
      String rule, Expr.Sequence sequence, List<Integer> runs, Listener found) {
    List<Expr> items = sequence.items();
    Span span = sequence.span();
    int half = items.size() / 2;
    if (items.isEmpty()) {
      found.derived(runs, sequence);
    } else if (items.size() == 1) {
      derive(plain(rule, items.get(0)), runs, found);
    } else {
      StandIn second = plain(rule, Expr.sequence(items.subList(half, items.size()), span));
      derive(
          plain(rule, Expr.sequence(items.subList(0, half), span)),
          runs,
          (middle, left) ->
              derive(
                  second,
                  middle,
                  (ends, right) ->
                      found.derived(ends, new Expr.Sequence(List.of(left, right), span))));
    }
  }

  /** Takes the last item off a repetition. */
  private void deriveRepeated(String rule, Expr.Repeat repeat, List<Integer> runs, Listener found) {
    Span span = repeat.span();
    if (repeat.min() == 0) {
      found.derived(runs, new Expr.Sequence(List.of(), span));
    }
    if (repeat.max() == 0) {
      return;
    }
    int max = repeat.max() == Expr.Repeat.UNBOUNDED ? repeat.max() : repeat.max() - 1;
    Expr fewer = new Expr.Repeat(repeat.item(), Math.max(0, repeat.min() - 1), max, span);
    if (!fewer.equals(repeat)) {
      remainders.add(fewer);
    }
    Role taken = repeat.max() == 1 ? Role.OPTIONAL : Role.REPETITION;
    Role role = repeat.min() > 0 || remainders.contains(repeat) ? Role.NONE : taken;
    List<Expr> some = max == 0 ? List.of(repeat.item()) : List.of(fewer, repeat.item());
    derive(new StandIn(rule, new Expr.Sequence(some, span), role), runs, found);
  }

  private static StandIn plain(String rule, Expr part) {
    return new StandIn(rule, part, Role.NONE);
  }

  /** A literal as its characters, and a guard as the empty string. */
  private static Expr spelt(Expr expr) {
    Span span = expr.span();
    if (expr instanceof Expr.Literal literal) {
      return Expr.sequence(
          literal
              .text()
              .codePoints()
              .<Expr>mapToObj(codePoint -> new Expr.CharClass(literal.matching(codePoint), span))
              .toList(),
          span);
    }
    return expr instanceof Expr.Guard ? new Expr.Sequence(List.of(), span) : expr;
  }
}
