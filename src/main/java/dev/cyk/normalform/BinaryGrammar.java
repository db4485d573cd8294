package dev.cyk.normalform;

import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A grammar in binary normal form (Lange and Leiß, 2009): at most two symbols on a right side, with
 * empty and unit rules kept. Its size is linear in the author's grammar. Immutable.
 *
 * <p>The first symbols are the author's rules, by their index. The others are helpers, and terminal
 * symbols that each stand for a set of terminals. An undefined rule derives nothing.
 */
public final class BinaryGrammar {
  private final Grammar source;
  private final int endOfInput;
  private final List<Production> productions;
  private final List<Branch> branches;
  private final int[] owners;
  private final IntSet[] terminals;
  private final int[] terminalSymbols;
  private final Derivers nullable;
  private final Derivers nullableAtEnd;
  private final Derivers productive;
  private final ProductionIndex byHead;
  private final ProductionIndex byLeft;
  private final ProductionIndex byRight;

  public static BinaryGrammar of(Language language) {
    return new BinaryGrammar(language.grammar(), language.lexer().endOfInput());
  }

  /** Lowers a grammar, given the terminal that matches at the end of the input, or -1. */
  public BinaryGrammar(Grammar source, int endOfInput) {
    this.source = source;
    this.endOfInput = endOfInput;
    Lowering lowered = new Lowering(source);
    productions = Collections.unmodifiableList(lowered.productions);
    branches = Collections.unmodifiableList(lowered.branches.all);
    owners = lowered.owners.toArray();
    int count = owners.length;

    terminals = new IntSet[count];
    Arrays.fill(terminals, IntSet.EMPTY);
    IntList inhabitedList = new IntList();
    BitSet inhabited = new BitSet();
    BitSet ends = new BitSet();
    for (Map.Entry<IntSet, Integer> entry : lowered.terminalSymbols.entrySet()) {
      terminals[entry.getValue()] = entry.getKey();
      if (!entry.getKey().isEmpty()) {
        inhabitedList.add(entry.getValue());
        inhabited.set(entry.getValue());
        ends.set(entry.getValue(), entry.getKey().contains(endOfInput));
      }
    }
    terminalSymbols = inhabitedList.toArray();

    ProductionIndex lefts = new ProductionIndex(productions, count, ProductionIndex.Key.LEFT);
    ProductionIndex rights = new ProductionIndex(productions, count, ProductionIndex.Key.RIGHT);
    nullable = new Derivers(new BitSet(), productions, lefts, rights, count);
    nullableAtEnd =
        ends.isEmpty() ? nullable : new Derivers(ends, productions, lefts, rights, count);
    productive = new Derivers(inhabited, productions, lefts, rights, count);

    List<Production> useful = new ArrayList<>(productions.size());
    for (Production production : productions) {
      if (productive.covers(production)) {
        useful.add(production);
      }
    }
    boolean all = useful.size() == productions.size();
    byHead = new ProductionIndex(useful, count, ProductionIndex.Key.HEAD);
    byLeft = all ? lefts : new ProductionIndex(useful, count, ProductionIndex.Key.LEFT);
    byRight = all ? rights : new ProductionIndex(useful, count, ProductionIndex.Key.RIGHT);
  }

  /** The author's grammar. */
  public Grammar source() {
    return source;
  }

  /** The terminal that matches at the end of the input, or -1. */
  public int endOfInput() {
    return endOfInput;
  }

  public int symbolCount() {
    return owners.length;
  }

  /** Whether the symbol is a rule that users know by its name. */
  public boolean isNamed(int symbol) {
    return owners[symbol] == symbol && source.rules().get(symbol).kind() != Rule.Kind.HELPER;
  }

  public boolean isTerminal(int symbol) {
    return owners[symbol] == Production.NONE;
  }

  /** The symbol of the rule that a symbol is, or was made for. Not for terminal symbols. */
  public int owner(int symbol) {
    return owners[symbol];
  }

  /** The rule that a symbol is, or was made for. Not for terminal symbols. */
  public Rule rule(int symbol) {
    return source.rules().get(owners[symbol]);
  }

  /** The terminals that a terminal symbol matches; empty for any other symbol. */
  public IntSet terminals(int symbol) {
    return terminals[symbol];
  }

  /** The terminal symbols that match anything. Callers must not change the array. */
  public int[] terminalSymbols() {
    return terminalSymbols;
  }

  /** All productions by their id, those that derive nothing included. */
  public List<Production> productions() {
    return productions;
  }

  public List<Branch> branches() {
    return branches;
  }

  /** The productions that derive something, by their head. */
  public ProductionIndex byHead() {
    return byHead;
  }

  /** The productions that derive something, by their first or only symbol. */
  public ProductionIndex byLeft() {
    return byLeft;
  }

  /** The binary productions that derive something, by their second symbol. */
  public ProductionIndex byRight() {
    return byRight;
  }

  public Derivers nullable() {
    return nullable;
  }

  /** What derives the empty string after the last token, where the end of input matches too. */
  public Derivers nullableAtEnd() {
    return nullableAtEnd;
  }

  public Derivers productive() {
    return productive;
  }

  /** The symbols that occur in a derivation of some sentence from one of these. */
  public BitSet usefulFrom(int... starts) {
    BitSet useful = new BitSet();
    IntList pending = new IntList();
    for (int start : starts) {
      if (productive.contains(start)) {
        pending.add(start);
      }
    }
    while (!pending.isEmpty()) {
      int symbol = pending.pop();
      if (symbol != Production.NONE && !useful.get(symbol)) {
        useful.set(symbol);
        for (Production production : byHead.get(symbol)) {
          pending.add(production.left());
          pending.add(production.right());
        }
      }
    }
    return useful;
  }

  /** One production a line. Helpers are {@code #n}, terminal symbols their sets. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    for (Production production : productions) {
      String left = production.isEmpty() ? "ε" : name(production.left());
      String right = production.isBinary() ? " " + name(production.right()) : "";
      lines.add(name(production.head()) + " -> " + left + right);
    }
    return lines.toString();
  }

  private String name(int symbol) {
    if (isTerminal(symbol)) {
      return terminals[symbol].toString();
    }
    return owners[symbol] == symbol ? rule(symbol).name() : "#" + symbol;
  }
}
