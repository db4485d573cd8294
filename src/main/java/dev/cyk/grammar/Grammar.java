package dev.cyk.grammar;

import dev.cyk.grammar.Expr.Reference;
import dev.cyk.text.IntList;
import dev.cyk.text.Span;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rules with distinct names, in the order of their definition. */
public final class Grammar {
  private final List<Rule> rules;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final @Nullable Reference declaredStart;
  private final boolean namesIgnoreCase;
  private final Map<Span, Double> weights;

  public Grammar(List<Rule> rules) {
    this(rules, null, false);
  }

  public Grammar(List<Rule> rules, @Nullable Reference declaredStart, boolean namesIgnoreCase) {
    this(rules, declaredStart, namesIgnoreCase, Map.of());
  }

  /** Takes weights by the places of their alternatives, which outlast changes to the rules. */
  public Grammar(
      List<Rule> rules,
      @Nullable Reference declaredStart,
      boolean namesIgnoreCase,
      Map<Span, Double> weights) {
    this.weights = Map.copyOf(weights);
    this.rules = List.copyOf(rules);
    this.declaredStart = declaredStart;
    this.namesIgnoreCase = namesIgnoreCase;
    for (Rule rule : rules) {
      if (indexes.put(rule.name(), indexes.size()) != null) {
        throw new IllegalArgumentException("two rules are named " + rule.name());
      }
    }
  }

  public List<Rule> rules() {
    return rules;
  }

  public Grammar withRules(List<Rule> newRules) {
    return new Grammar(newRules, declaredStart, namesIgnoreCase, weights);
  }

  public boolean hasWeights() {
    return !weights.isEmpty();
  }

  /** The weight that the author gave an alternative of a rule, if any. */
  public @Nullable Double weight(Expr alternative) {
    return weights.get(alternative.span());
  }

  /** The start rule that the grammar's own text names, if it names one. */
  public @Nullable Reference declaredStart() {
    return declaredStart;
  }

  public boolean namesIgnoreCase() {
    return namesIgnoreCase;
  }

  /** The index of the rule with exactly this name, or -1. */
  public int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }

  /** The rule with exactly this name. */
  public @Nullable Rule rule(String name) {
    int index = indexOf(name);
    return index < 0 ? null : rules.get(index);
  }

  /** The rule that a user means: angle brackets are optional, and so is case where it is. */
  public @Nullable Rule lookUp(String typed) {
    Rule exact = rule(typed);
    if (exact != null) {
      return exact;
    }
    String name =
        typed.startsWith("<") && typed.endsWith(">")
            ? typed.substring(1, typed.length() - 1)
            : typed;
    for (Rule rule : rules) {
      if (namesIgnoreCase ? rule.name().equalsIgnoreCase(name) : rule.name().equals(name)) {
        return rule;
      }
    }
    return null;
  }

  /** The names that users know. */
  public List<String> names() {
    return rules.stream().filter(rule -> rule.kind() != Rule.Kind.HELPER).map(Rule::name).toList();
  }

  /** The named rules and all that they mention, directly or not, in the grammar's order. */
  public List<Rule> reachableFrom(Collection<String> starts) {
    BitSet seen = new BitSet();
    IntList pending = new IntList();
    Consumer<String> reach =
        name -> {
          int index = indexOf(name);
          if (index >= 0 && !seen.get(index)) {
            seen.set(index);
            pending.add(index);
          }
        };
    starts.forEach(reach);
    while (!pending.isEmpty()) {
      rules
          .get(pending.pop())
          .body()
          .walk(
              expr -> {
                if (expr instanceof Reference reference) {
                  reach.accept(reference.name());
                }
              });
    }
    return seen.stream().mapToObj(rules::get).toList();
  }

  /** One rule a line, in the printed form of {@link ExprPrinter}. */
  @Override
  public String toString() {
    return rules.stream()
        .map(rule -> rule.name() + " -> " + ExprPrinter.print(rule.body()))
        .collect(Collectors.joining("\n"));
  }
}
