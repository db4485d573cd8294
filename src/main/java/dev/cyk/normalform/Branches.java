package dev.cyk.normalform;

import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.grammar.StandIn;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a grammar's branches, and gives those of stand-ins back to the author's rules. */
final class Branches {
  private record Place(Branch.Kind kind, Span span) {}

  final List<Branch> all = new ArrayList<>();

  private final Grammar grammar;
  private final Map<Place, Integer> ids = new HashMap<>();

  /** Few grammars have any, and the others need not hash each branch. */
  private boolean hasCopies;

  Branches(Grammar grammar) {
    this.grammar = grammar;
    for (Rule rule : grammar.rules()) {
      hasCopies |= rule.standIn() != null;
    }
  }

  void add(Branch.Kind kind, Rule rule, Production production) {
    StandIn standIn = rule.standIn();
    Rule original = standIn == null ? null : grammar.rule(standIn.rule());
    if (standIn == null || original == null) {
      number(kind, rule, production);
    } else if (kind != Branch.Kind.ALTERNATIVE) {
      number(kind, original, production);
    } else if (standIn.role() != StandIn.Role.NONE) {
      number(Branch.Kind.valueOf(standIn.role().name()), original, production);
    }
  }

  private void number(Branch.Kind kind, Rule rule, Production production) {
    Integer known =
        hasCopies ? ids.putIfAbsent(new Place(kind, production.origin().span()), all.size()) : null;
    all.add(new Branch(known != null ? known : all.size(), kind, rule, production));
  }
}
