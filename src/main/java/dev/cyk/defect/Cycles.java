package dev.cyk.defect;

import dev.cyk.grammar.StrongComponents;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.IntList;
import dev.cyk.text.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rules that derive themselves and nothing else, which gives a string endless derivations. */
final class Cycles {
  private Cycles() {}

  static List<Diagnostic> find(BinaryGrammar binary) {
    int[][] alone = new int[binary.symbolCount()][];
    IntList symbols = new IntList();
    for (int head = 0; head < alone.length; head++) {
      symbols.clear();
      for (Production production : binary.byHead().get(head)) {
        if (production.isBinary() && binary.nullable().contains(production.left())) {
          symbols.add(production.right());
        }
        if (production.isBinary()
            ? binary.nullable().contains(production.right())
            : !production.isEmpty()) {
          symbols.add(production.left());
        }
      }
      alone[head] = symbols.toArray();
    }
    StrongComponents groups = new StrongComponents(alone);
    BitSet told = new BitSet();
    List<Diagnostic> found = new ArrayList<>();
    for (int rule = 0; rule < binary.source().rules().size(); rule++) {
      if (groups.isOnCycle(rule) && binary.rule(rule).isAuthored() && !told.get(groups.of(rule))) {
        told.set(groups.of(rule));
        found.add(
            Diagnostic.warning(
                binary.rule(rule).span(),
                "rule "
                    + binary.rule(rule).name()
                    + " is in a cycle: "
                    + Visible.shortened(shortestCycle(binary, alone, groups, rule), 70),
                "it derives itself and nothing else, so its strings have endless derivations"));
      }
    }
    return found;
  }

  private static String shortestCycle(
      BinaryGrammar binary, int[][] alone, StrongComponents groups, int rule) {
    Map<Integer, Integer> cameFrom = new HashMap<>();
    IntList queue = new IntList();
    queue.add(rule);
    for (int i = 0; !cameFrom.containsKey(rule); i++) {
      for (int next : alone[queue.get(i)]) {
        if (groups.of(next) == groups.of(rule)
            && cameFrom.putIfAbsent(next, queue.get(i)) == null) {
          queue.add(next);
        }
      }
    }
    Deque<String> names = new ArrayDeque<>(List.of(binary.rule(rule).name()));
    int symbol = rule;
    do {
      symbol = cameFrom.getOrDefault(symbol, rule);
      if (binary.isNamed(symbol)) {
        names.addFirst(binary.rule(symbol).name());
      }
    } while (symbol != rule);
    return String.join(" => ", names);
  }
}
