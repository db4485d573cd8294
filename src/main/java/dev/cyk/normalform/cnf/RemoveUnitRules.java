package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.IntList;
import dev.cyk.text.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * UNIT: {@code A → B} gives way to the alternatives of B. This is the one pass that can square the
 * grammar's size, so the copies share their objects.
 */
final class RemoveUnitRules {
  private static final int BYTES_PER_ALTERNATIVE = 16;

  private final Grammar grammar;
  private final List<Expr> distinct = new ArrayList<>();

  /** Each rule's alternatives: an index into {@link #distinct}, or the complement of a rule's. */
  private final int[][] bodies;

  private RemoveUnitRules(Grammar grammar) {
    this.grammar = grammar;
    bodies = new int[grammar.rules().size()][];
    Map<List<Expr>, Integer> numbers = new HashMap<>();
    for (int rule = 0; rule < bodies.length; rule++) {
      IntList body = new IntList();
      for (Expr alternative : grammar.rules().get(rule).alternatives()) {
        List<Expr> symbols = alternative.children();
        if (symbols.size() != 1 || !(symbols.get(0) instanceof Expr.Reference use)) {
          if (numbers.putIfAbsent(symbols, distinct.size()) == null) {
            distinct.add(alternative);
          }
          body.add(numbers.getOrDefault(symbols, 0));
        } else if (grammar.indexOf(use.name()) >= 0) {
          body.add(~grammar.indexOf(use.name()));
        }
      }
      bodies[rule] = body.toArray();
    }
  }

  static Grammar apply(Grammar grammar, Limits limits) {
    RemoveUnitRules pass = new RemoveUnitRules(grammar);
    List<Rule> rules = new ArrayList<>();
    long bytes = 0;
    for (Rule rule : grammar.rules()) {
      List<Expr> alternatives = pass.closure(rules.size());
      bytes += (long) BYTES_PER_ALTERNATIVE * alternatives.size();
      if (bytes > (long) limits.memoryMegabytes() << 20) {
        throw Limits.exceeded(
            rule.span(),
            "the normal form needs too much memory",
            "maxMemoryMb",
            limits.memoryMegabytes());
      }
      rules.add(rule.withBody(new Expr.Choice(alternatives, rule.span())));
    }
    return new Grammar(rules);
  }

  /**
   * What a rule reaches through unit rules, each in the place of the unit rule that leads to it.
   */
  private List<Expr> closure(int rule) {
    List<Expr> found = new ArrayList<>();
    BitSet seen = new BitSet();
    IntList pending = new IntList();
    pending.add(~rule);
    while (!pending.isEmpty()) {
      int next = pending.pop();
      int mark = next < 0 ? ~next : grammar.rules().size() + next;
      if (seen.get(mark)) {
        continue;
      }
      seen.set(mark);
      if (next >= 0) {
        found.add(distinct.get(next));
        continue;
      }
      for (int i = bodies[~next].length - 1; i >= 0; i--) {
        pending.add(bodies[~next][i]);
      }
    }
    return found;
  }
}
