package dev.cyk.lexing.regular;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Removes {@code A - B} from a grammar, over characters or tokens, and keeps its language. A
 * character class less anything is a smaller class; any other A becomes helper rules, which keep
 * its branches apart. B must be regular.
 */
public final class Differences {
  static final String ROLE = "the part after '-'";

  private final Grammar grammar;
  private final Automata automata;
  private final Product product;
  private final Diagnostics errors = new Diagnostics();

  private Differences(Grammar grammar, Limits limits) {
    this.grammar = grammar;
    automata = new Automata(grammar, limits);
    product = new Product(grammar, automata, limits, this::resolve);
  }

  /** The grammar without differences, or a {@link DiagnosticException} with all refusals. */
  public static Grammar remove(Grammar grammar, Limits limits) {
    for (Rule rule : grammar.rules()) {
      if (occursIn(rule.body())) {
        return new Differences(grammar, limits).run();
      }
    }
    return grammar;
  }

  /**
   * The expressions among which this one merely chooses, through rules and the left sides of
   * differences.
   *
   * @param opaque the rules not to look into; their references are among the result
   */
  public static List<Expr> choices(Expr expr, Grammar grammar, Predicate<Rule> opaque) {
    List<Expr> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
    while (!pending.isEmpty()) {
      Expr next = pending.remove();
      Rule rule = next instanceof Expr.Reference use ? grammar.rule(use.name()) : null;
      if (next instanceof Expr.Choice choice) {
        pending.addAll(choice.alternatives());
      } else if (next instanceof Expr.Difference difference) {
        pending.add(difference.base());
      } else if (rule == null || opaque.test(rule)) {
        found.add(next);
      } else if (seen.add(rule.name())) {
        pending.add(rule.body());
      }
    }
    return found;
  }

  private static boolean occursIn(Expr expr) {
    for (Expr child : expr.children()) {
      if (occursIn(child)) {
        return true;
      }
    }
    return expr instanceof Expr.Difference;
  }

  private Grammar run() {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      rules.add(occursIn(rule.body()) ? rule.withBody(resolve(rule.name(), rule.body())) : rule);
    }
    errors.throwIfErrors();
    List<String> own = rules.stream().map(Rule::name).toList();
    rules.addAll(product.helpers());
    return grammar.withRules(grammar.withRules(rules).reachableFrom(own));
  }

  private Expr resolve(String rule, Expr expr) {
    if (!(expr instanceof Expr.Difference difference)) {
      return expr.mapChildren(child -> resolve(rule, child));
    }
    try {
      return isOneCharacter(difference)
          ? remainingCharacters(difference)
          : product.reference(rule, difference);
    } catch (DiagnosticException refusal) {
      errors.absorb(refusal);
      return expr;
    }
  }

  private static boolean isOneCharacter(Expr expr) {
    return expr instanceof Expr.CharClass
        || (expr instanceof Expr.Difference difference && isOneCharacter(difference.base()))
        || (expr instanceof Expr.Literal literal
            && literal.text().codePointCount(0, literal.text().length()) == 1);
  }

  private Expr remainingCharacters(Expr.Difference difference) {
    Dfa dfa = automata.subtract(difference, ROLE);
    IntSet.Builder remaining = new IntSet.Builder();
    dfa.successors(0)
        .forEach((next, symbols) -> remaining.add(dfa.accepts(next) ? symbols : IntSet.EMPTY));
    IntSet set = remaining.build();
    return set.isEmpty()
        ? new Expr.Choice(List.of(), difference.span())
        : new Expr.CharClass(set, difference.span());
  }
}
