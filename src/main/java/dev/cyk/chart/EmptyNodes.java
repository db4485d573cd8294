package dev.cyk.chart;

import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Derivers;
import dev.cyk.normalform.Production;
import dev.cyk.text.IntList;
import java.util.HashMap;
import java.util.Map;

/** Makes the nodes of a forest that derive the empty string, when they are first needed. */
final class EmptyNodes {
  private final Forest forest;
  private final Derivers nullable;
  private final Map<Integer, Integer> nodes = new HashMap<>();
  private final IntList unlinked = new IntList();

  EmptyNodes(Forest forest, Derivers nullable) {
    this.forest = forest;
    this.nullable = nullable;
  }

  boolean has(int symbol) {
    return nullable.contains(symbol);
  }

  /** The node of a symbol that is nullable here. */
  int of(int symbol) {
    int result = node(symbol);
    BinaryGrammar grammar = forest.grammar();
    while (!unlinked.isEmpty()) {
      int node = unlinked.pop();
      int head = forest.symbol(node);
      if (!grammar.isTerminal(head)) {
        int witness = nullable.witness(head);
        link(node, grammar.productions().get(witness));
        for (Production production : grammar.byHead().get(head)) {
          if (production.id() != witness && nullable.covers(production)) {
            link(node, production);
          }
        }
      }
    }
    return result;
  }

  private void link(int node, Production production) {
    forest.addLink(node, production.id(), node(production.left()), node(production.right()));
  }

  private int node(int symbol) {
    if (symbol == Production.NONE) {
      return Forest.NONE;
    }
    Integer node = nodes.get(symbol);
    if (node == null) {
      node = forest.addNode(symbol, Forest.NONE, Forest.NONE);
      nodes.put(symbol, node);
      unlinked.add(node);
    }
    return node;
  }
}
