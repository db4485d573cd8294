package dev.cyk.chart;

import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Derivers;
import dev.cyk.normalform.Production;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The two filters on a chart: which symbols can begin at a place, and which can end before a
 * terminal. Each part is computed when first needed, since one input meets little of a grammar.
 */
final class Filters {
  /** A symbol that is first in more productions than this is worth caches of its own. */
  static final int FEW_USES = 32;

  private static final int MOST_ENDINGS = 64;

  final BinaryGrammar grammar;
  final Alphabet alphabet;

  /** The lookahead class after the last terminal. */
  final int end;

  /** The lookahead class that rules nothing out. */
  final int any;

  private final BoundedCache<Lookahead> lookaheads;
  private final BoundedCache<Lookahead> aboveSymbol;
  private final BoundedCache<BitSet> leftCorners;
  private final BoundedCache<Map<Integer, Production[]>> byLeftUnder;
  private final Map<BitSet, BitSet> endings = new ConcurrentHashMap<>();

  /** For each symbol, the productions that it is the second symbol of, after a nullable one. */
  private final List<List<Production>> afterNullable;

  Filters(BinaryGrammar grammar) {
    this.grammar = grammar;
    alphabet = new Alphabet(grammar);
    end = alphabet.size();
    any = end + 1;
    long setBytes = grammar.symbolCount() / 8 + 48L;
    lookaheads =
        new BoundedCache<>(any + 1, 4 * setBytes) {
          @Override
          Lookahead compute(int terminalClass) {
            return terminalClass < end
                ? before(alphabet.first(terminalClass))
                : open(terminalClass);
          }
        };
    aboveSymbol =
        new BoundedCache<>(grammar.symbolCount(), 4 * setBytes) {
          @Override
          Lookahead compute(int symbol) {
            BitSet alone = new BitSet();
            alone.set(symbol);
            return above(alone, false);
          }
        };
    leftCorners =
        new BoundedCache<>(grammar.symbolCount(), setBytes) {
          @Override
          BitSet compute(int symbol) {
            BitSet corners = new BitSet();
            corners.set(symbol);
            return descend(corners, true);
          }
        };
    byLeftUnder =
        new BoundedCache<>(grammar.symbolCount(), setBytes) {
          @Override
          Map<Integer, Production[]> compute(int symbol) {
            return new ConcurrentHashMap<>();
          }
        };
    afterNullable = new ArrayList<>(Collections.nCopies(grammar.symbolCount() + 1, List.of()));
    for (Production production : grammar.productions()) {
      if (production.isBinary()
          && grammar.nullable().contains(production.left())
          && grammar.productive().covers(production)) {
        if (afterNullable(production.right()).isEmpty()) {
          afterNullable.set(production.right(), new ArrayList<>());
        }
        afterNullable(production.right()).add(production);
      }
    }
  }

  Lookahead lookahead(int terminalClass) {
    return lookaheads.get(terminalClass);
  }

  /** The symbols that a derivation from this one can begin with, itself included. */
  BitSet leftCorners(int symbol) {
    return leftCorners.get(symbol);
  }

  /** The productions whose first symbol this is, and with which an awaited one can begin. */
  Production[] byLeftUnder(int awaited, int symbol) {
    Map<Integer, Production[]> known = byLeftUnder.get(awaited);
    Production[] found = known.get(symbol);
    if (found == null) {
      BitSet heads = leftCorners(awaited);
      List<Production> under = new ArrayList<>();
      for (Production production : grammar.byLeft().get(symbol)) {
        if (heads.get(production.head())) {
          under.add(production);
        }
      }
      found = under.toArray(new Production[0]);
      known.put(symbol, found);
    }
    return found;
  }

  /** The productions whose second symbol this is, and whose first may be empty. */
  List<Production> afterNullable(int symbol) {
    return afterNullable.get(symbol);
  }

  /** What may be empty before this lookahead class. */
  Derivers nullableBefore(int terminalClass) {
    return terminalClass == end ? grammar.nullableAtEnd() : grammar.nullable();
  }

  private Lookahead open(int terminalClass) {
    BitSet all = new BitSet();
    all.set(0, grammar.symbolCount() + 1);
    return new Lookahead(new BitSet(), terminalClass == any ? all : new BitSet(), all, all);
  }

  private Lookahead before(int terminal) {
    BitSet matching = new BitSet();
    for (int symbol : grammar.terminalSymbols()) {
      if (grammar.terminals(symbol).contains(terminal)) {
        matching.set(symbol);
      }
    }
    return above(matching, true);
  }

  /**
   * The lookahead of a terminal that begins these symbols. What lies above a symbol with many uses,
   * such as a name that each keyword may be, is worked out once.
   *
   * @param shares false while that is being done
   */
  private Lookahead above(BitSet matching, boolean shares) {
    BitSet begun = (BitSet) matching.clone();
    BitSet continued = new BitSet();
    BitSet follows = new BitSet();
    BitSet knownContinued = new BitSet();
    BitSet knownFollows = new BitSet();
    for (IntList pending = members(begun); !pending.isEmpty(); ) {
      int symbol = pending.pop();
      if (shares && grammar.byLeft().get(symbol).length > FEW_USES) {
        Lookahead known = aboveSymbol.get(symbol);
        begun.or(known.begun());
        knownContinued.or(known.continued());
        knownFollows.or(known.follows());
        continue;
      }
      reachHeads(symbol, begun, pending);
      for (Production production : grammar.byLeft().get(symbol)) {
        if (production.isBinary()) {
          continued.set(production.head());
        }
      }
      for (Production production : grammar.byRight().get(symbol)) {
        follows.set(production.left());
      }
    }
    continued.andNot(knownContinued);
    IntList pending = members(continued);
    continued.or(knownContinued);
    while (!pending.isEmpty()) {
      reachHeads(pending.pop(), continued, pending);
    }
    follows.andNot(knownFollows);
    knownFollows.or(endings(follows));
    return new Lookahead(matching, begun, continued, knownFollows);
  }

  /** Most keywords follow the same few symbols, whose endings are much of the grammar. */
  private BitSet endings(BitSet symbols) {
    if (endings.size() >= MOST_ENDINGS) {
      endings.clear();
    }
    return endings.computeIfAbsent(symbols, absent -> descend((BitSet) symbols.clone(), false));
  }

  /** Reaches the symbols that can begin with this one by one production. */
  private void reachHeads(int symbol, BitSet symbols, IntList pending) {
    for (Production production : grammar.byLeft().get(symbol)) {
      reach(production.head(), symbols, pending);
    }
    List<Production> more = afterNullable(symbol);
    for (int i = 0; i < more.size(); i++) {
      reach(more.get(i).head(), symbols, pending);
    }
  }

  /** Adds every symbol that one in the set can begin with, or else end with. */
  private BitSet descend(BitSet symbols, boolean leftward) {
    IntList pending = members(symbols);
    while (!pending.isEmpty()) {
      for (Production production : grammar.byHead().get(pending.pop())) {
        if (production.isBinary()) {
          int outer = leftward ? production.left() : production.right();
          reach(outer, symbols, pending);
          if (grammar.nullable().contains(outer)) {
            reach(leftward ? production.right() : production.left(), symbols, pending);
          }
        } else if (!production.isEmpty()) {
          reach(production.left(), symbols, pending);
        }
      }
    }
    return symbols;
  }

  /** Adds a symbol to a set and, if it is new there, to a list. */
  private static void reach(int symbol, BitSet symbols, IntList pending) {
    if (!symbols.get(symbol)) {
      symbols.set(symbol);
      pending.add(symbol);
    }
  }

  static IntList members(BitSet symbols) {
    IntList members = new IntList();
    for (int symbol = symbols.nextSetBit(0); symbol >= 0; symbol = symbols.nextSetBit(symbol + 1)) {
      members.add(symbol);
    }
    return members;
  }
}
