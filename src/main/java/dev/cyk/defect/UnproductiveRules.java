package dev.cyk.defect;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Derivers;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Rules that derive no string. Those that only pass on a gap in the grammar share one note. */
final class UnproductiveRules {
  private UnproductiveRules() {}

  static List<Diagnostic> find(BinaryGrammar binary, RuleUses uses) {
    List<Rule> barren = new ArrayList<>();
    List<Rule> rules = binary.source().rules();
    for (int rule = 0; rule < rules.size(); rule++) {
      if (!binary.productive().contains(rule)) {
        barren.add(rules.get(rule));
      }
    }
    if (barren.isEmpty()) {
      return List.of();
    }
    Derivers ifComplete = completed(new Grammar(barren), uses);
    List<Diagnostic> found = new ArrayList<>();
    List<Rule> waiting = new ArrayList<>();
    for (int index = 0; index < barren.size(); index++) {
      Rule rule = barren.get(index);
      if (rule.isAuthored() && ifComplete.contains(index)) {
        waiting.add(rule);
      } else if (rule.isAuthored()) {
        found.add(
            Diagnostic.warning(
                rule.span(),
                "rule " + rule.name() + " is unproductive: it derives no string",
                "each of its alternatives needs itself, or something else that derives nothing"));
      }
    }
    if (!waiting.isEmpty()) {
      String names = Linter.some(waiting.stream().map(Rule::name).toList());
      found.add(
          Diagnostic.note(
              waiting.get(0).span(), "undefined rules leave " + names + " unproductive"));
    }
    return found;
  }

  /** Which of the unproductive rules would derive something if all else did, gaps included. */
  private static Derivers completed(Grammar barren, RuleUses uses) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : barren.rules()) {
      boolean hidesGap = !uses.incomplete.isEmpty() && hidesGap(rule, uses);
      rules.add(rule.withBody(filled(rule.body(), barren, hidesGap)));
    }
    return new BinaryGrammar(new Grammar(rules), -1).productive();
  }

  /** Whether a rule's gap may have gone into a token or a difference, which left nothing of it. */
  private static boolean hidesGap(Rule rule, RuleUses uses) {
    if (!hasEmptyChoice(rule.body())) {
      return false;
    }
    IntList pending = new IntList();
    pending.add(uses.grammar.indexOf(rule.name()));
    BitSet used = new BitSet();
    uses.mark(pending, used);
    return rule.kind() == Rule.Kind.HELPER || used.intersects(uses.incomplete);
  }

  private static boolean hasEmptyChoice(Expr expr) {
    return (expr instanceof Expr.Choice && expr.children().isEmpty())
        || expr.children().stream().anyMatch(UnproductiveRules::hasEmptyChoice);
  }

  private static Expr filled(Expr expr, Grammar grammar, boolean hidesGap) {
    boolean gap =
        expr instanceof Expr.Prose
            || (expr instanceof Expr.Reference use && grammar.indexOf(use.name()) < 0)
            || (hidesGap && expr instanceof Expr.Choice && expr.children().isEmpty());
    return gap
        ? new Expr.Sequence(List.of(), expr.span())
        : expr.mapChildren(child -> filled(child, grammar, hidesGap));
  }
}
