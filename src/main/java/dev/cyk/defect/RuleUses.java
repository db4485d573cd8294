package dev.cyk.defect;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.IntList;
import dev.cyk.text.NearNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which rules of a written grammar use which, by their indexes, and where it has gaps. */
final class RuleUses {
  /** Looking for near names takes time in proportion to the grammar. */
  private static final int MOST_WITH_HELP = 3;

  final Grammar grammar;
  final int[][] uses;

  /** The rules that hold prose or an undefined name. */
  final BitSet incomplete = new BitSet();

  RuleUses(Grammar grammar) {
    this.grammar = grammar;
    uses = new int[grammar.rules().size()][];
    IntList used = new IntList();
    for (int rule = 0; rule < uses.length; rule++) {
      used.clear();
      incomplete.set(rule, collect(rule(rule).body(), used, true));
      uses[rule] = used.toArray();
    }
  }

  /** Adds the rules that an expression mentions, and tells whether it has a gap that matters. */
  boolean collect(Expr expr, IntList used, boolean matters) {
    if (expr instanceof Expr.Reference use) {
      int index = grammar.indexOf(use.name());
      if (index >= 0) {
        used.add(index);
      }
      return matters && index < 0;
    }
    boolean gap = matters && expr instanceof Expr.Prose;
    boolean never = expr instanceof Expr.Repeat repeat && repeat.max() == 0;
    for (Expr child : expr.children()) {
      gap |= collect(child, used, matters && !never);
    }
    return gap;
  }

  Rule rule(int index) {
    return grammar.rules().get(index);
  }

  /** Marks the pending rules and all that they use, and returns those that were not yet marked. */
  IntList mark(IntList pending, BitSet marked) {
    IntList added = new IntList();
    while (!pending.isEmpty()) {
      int rule = pending.pop();
      if (rule >= 0 && !marked.get(rule)) {
        marked.set(rule);
        added.add(rule);
        for (int used : uses[rule]) {
          pending.add(used);
        }
      }
    }
    return added;
  }

  /** Each undefined name once, unless the start rules reach it. */
  List<Diagnostic> undefinedOutside(List<String> starts) {
    if (incomplete.isEmpty()) {
      return List.of();
    }
    IntList roots = new IntList();
    starts.forEach(start -> roots.add(grammar.indexOf(start)));
    Set<String> known = new HashSet<>();
    for (int rule : mark(roots, new BitSet()).toArray()) {
      undefined(rule).forEach(use -> known.add(use.name()));
    }
    List<Diagnostic> found = new ArrayList<>();
    List<String> names = grammar.names();
    for (int rule = incomplete.nextSetBit(0); rule >= 0; rule = incomplete.nextSetBit(rule + 1)) {
      for (Expr.Reference use : undefined(rule)) {
        if (rule(rule).isAuthored() && known.add(use.name())) {
          found.add(
              Diagnostic.warning(
                  use.span(),
                  "rule " + use.name() + " is not defined, though no start rule needs it",
                  found.size() < MOST_WITH_HELP
                      ? NearNames.help(use.name(), names)
                      : new String[0]));
        }
      }
    }
    return found;
  }

  private List<Expr.Reference> undefined(int rule) {
    List<Expr.Reference> found = new ArrayList<>();
    if (incomplete.get(rule)) {
      rule(rule)
          .body()
          .walk(
              expr -> {
                if (expr instanceof Expr.Reference use && grammar.indexOf(use.name()) < 0) {
                  found.add(use);
                }
              });
    }
    return found;
  }
}
