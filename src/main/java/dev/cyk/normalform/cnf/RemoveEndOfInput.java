package dev.cyk.normalform.cnf;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Removes ANTLR's {@code EOF}, which is no token of the input. It derives the empty string where
 * nothing follows, and nothing elsewhere; a rule used in both places gets a copy for the second.
 */
final class RemoveEndOfInput {
  private final Grammar grammar;
  private final int endOfInput;
  private final BinaryGrammar binary;
  private final Map<String, String> innerNames = new HashMap<>();

  private RemoveEndOfInput(Grammar grammar, int endOfInput) {
    this.grammar = grammar;
    this.endOfInput = endOfInput;
    binary = new BinaryGrammar(grammar, endOfInput);
  }

  static Grammar apply(Grammar grammar, int endOfInput, FreshNames names) {
    return endOfInput < 0 ? grammar : new RemoveEndOfInput(grammar, endOfInput).run(names);
  }

  private Grammar run(FreshNames names) {
    BitSet ending = ending();
    List<Rule> rules = new ArrayList<>();
    List<Rule> ends =
        IntStream.range(0, grammar.rules().size())
            .filter(ending::get)
            .mapToObj(grammar.rules()::get)
            .toList();
    ends.forEach(rule -> innerNames.put(rule.name(), names.partOf(rule.name())));
    for (Rule rule : grammar.rules()) {
      String innerName = innerNames.get(rule.name());
      rules.add(innerName == null ? rule : Bnf.rewrite(rule, this::atEnd));
      if (innerName != null) {
        rules.add(
            Bnf.rule(innerName, rule.span(), Bnf.alternatives(Bnf.rewrite(rule, this::inside))));
      }
    }
    return new Grammar(new Grammar(rules).reachableFrom(grammar.names()));
  }

  /** The symbols that can derive the end of the input among other things. */
  private BitSet ending() {
    IntList[] users = new IntList[binary.symbolCount()];
    Arrays.setAll(users, symbol -> new IntList());
    for (Production production : binary.productions()) {
      if (!production.isEmpty()) {
        users[production.left()].add(production.head());
      }
      if (production.isBinary()) {
        users[production.right()].add(production.head());
      }
    }
    BitSet ending = new BitSet();
    IntList pending = new IntList();
    Arrays.stream(binary.terminalSymbols())
        .filter(symbol -> binary.terminals(symbol).contains(endOfInput))
        .forEach(pending::add);
    while (!pending.isEmpty()) {
      int symbol = pending.pop();
      if (!ending.get(symbol)) {
        ending.set(symbol);
        Arrays.stream(users[symbol].toArray()).forEach(pending::add);
      }
    }
    return ending;
  }

  /** The alternative where a token may still follow, or none if it needs the end. */
  private List<List<Expr>> inside(List<Expr> symbols) {
    List<Expr> inner = new ArrayList<>();
    for (Expr symbol : symbols) {
      if (isEnd(symbol)) {
        return List.of();
      }
      inner.add(
          symbol instanceof Expr.Reference use
              ? Bnf.symbol(innerNames.getOrDefault(use.name(), use.name()))
              : symbol);
    }
    return List.of(inner);
  }

  /** One alternative for each symbol in which the input can end. */
  private List<List<Expr>> atEnd(List<Expr> symbols) {
    List<List<Expr>> found = new ArrayList<>(symbols.isEmpty() ? inside(symbols) : List.of());
    for (int last = symbols.size() - 1; last >= 0; last--) {
      Expr symbol = symbols.get(last);
      boolean ends =
          isEnd(symbol)
              || (symbol instanceof Expr.Reference use && innerNames.containsKey(use.name()));
      if (ends || last == symbols.size() - 1) {
        for (List<Expr> before : inside(symbols.subList(0, last))) {
          found.add(
              isEnd(symbol) ? before : Stream.concat(before.stream(), Stream.of(symbol)).toList());
        }
      }
      if (!isEnd(symbol) && !Bnf.isRule(symbol, grammar, binary.nullableAtEnd()::contains)) {
        break;
      }
    }
    return found;
  }

  private boolean isEnd(Expr symbol) {
    return symbol instanceof Expr.Token token && token.terminals().contains(endOfInput);
  }
}
