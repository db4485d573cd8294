package dev.cyk.chart;

import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Budget;
import dev.cyk.text.IntList;
import java.util.Arrays;
import java.util.BitSet;

/** Fills a forest by end position. With a start rule it filters as the recogniser does. */
final class ForestBuilder {
  /** Coverage builds a forest for each of many short cases, and growing them is mostly garbage. */
  private static final int LIKELY_NODES_PER_TOKEN = 6;

  private static final int SHORT_INPUT = 256;

  private final Filters filters;
  private final BinaryGrammar grammar;
  private final Tokens tokens;
  private final int startRule;
  private final Budget budget;
  private final Forest forest;
  private final EmptyNodes empty;
  private final EmptyNodes emptyAtEnd;

  /** The production and left node of each entry that waits for its second symbol. */
  private final IntList entries = new IntList();

  /** Each entry's awaited symbol, above its index. Sorted within each column. */
  private long[] awaited = new long[64];

  /** For each column from the first, and one past the last, its first place in {@code awaited}. */
  private final IntList firstEntry = new IntList();

  /** A hash table of the nodes that end here. Any node that ends elsewhere is a free place. */
  private int[] table = new int[64];

  private final IntList columnNodes = new IntList();
  private int from;
  private int end;
  private Lookahead next;
  private long links;

  /** With {@code Production.NONE} for a start rule, nothing is filtered. */
  ForestBuilder(Filters filters, Tokens tokens, int startRule, Budget budget) {
    this.filters = filters;
    this.tokens = tokens;
    this.startRule = startRule;
    this.budget = budget;
    grammar = filters.grammar;
    forest = new Forest(grammar, LIKELY_NODES_PER_TOKEN * Math.min(tokens.size(), SHORT_INPUT));
    empty = new EmptyNodes(forest, grammar.nullable());
    emptyAtEnd = grammar.endOfInput() < 0 ? empty : new EmptyNodes(forest, grammar.nullableAtEnd());
    next = filters.lookahead(filters.end);
    Arrays.fill(table, Forest.NONE);
  }

  Forest build(int first, int last) {
    from = first;
    firstEntry.add(0);
    firstEntry.add(0);
    for (end = first + 1; end <= last; end++) {
      next = end < last ? lookahead(end) : filters.lookahead(filters.end);
      fillColumn();
    }
    end = last;
    if (startRule != Production.NONE && tokens.isComplete()) {
      if (last > first) {
        int node = table[place(startRule, first)];
        forest.setRoot(endsHere(node) ? node : Forest.NONE);
      } else if (emptyAtEnd.has(startRule)) {
        forest.setRoot(emptyAtEnd.of(startRule));
      }
    }
    return forest;
  }

  private Lookahead lookahead(int index) {
    return filters.lookahead(filters.alphabet.classOf(tokens.terminal(index)));
  }

  private void fillColumn() {
    columnNodes.clear();
    BitSet matching = lookahead(end - 1).matching();
    for (int symbol = matching.nextSetBit(0);
        symbol >= 0;
        symbol = matching.nextSetBit(symbol + 1)) {
      if (mayEnd(symbol) && mayBegin(symbol, end - 1)) {
        node(symbol, end - 1);
      }
    }
    EmptyNodes emptyHere = end == tokens.size() && tokens.isComplete() ? emptyAtEnd : empty;
    for (int i = 0; i < columnNodes.size(); i++) {
      int node = columnNodes.get(i);
      useAsLeft(node, emptyHere);
      useAsRight(node);
      budget.spend(1 + links);
      budget.hold(forest.bytes() + 8L * entries.size());
      links = 0;
    }
    int count = entries.size() / 2;
    Arrays.sort(awaited, firstEntry.get(firstEntry.size() - 1), count);
    firstEntry.add(count);
  }

  private void useAsLeft(int node, EmptyNodes emptyHere) {
    int start = forest.start(node);
    for (Production production : byLeft(forest.symbol(node), start)) {
      int right = production.right();
      boolean waits = production.isBinary() && next.begun().get(right);
      boolean ends = (!production.isBinary() || emptyHere.has(right)) && mayEnd(production.head());
      if ((waits || ends) && mayBegin(production.head(), start)) {
        if (waits) {
          await(production, node);
        }
        if (ends) {
          link(production, start, node, production.isBinary() ? emptyHere.of(right) : Forest.NONE);
        }
      }
    }
  }

  /** Leaves out most of what cannot begin there, where a symbol such as a name has many uses. */
  private Production[] byLeft(int symbol, int start) {
    Production[] all = grammar.byLeft().get(symbol);
    if (all.length <= Filters.FEW_USES || startRule == Production.NONE) {
      return all;
    } else if (start == from) {
      return filters.byLeftUnder(startRule, symbol);
    }
    Production[] found = {};
    int previous = Production.NONE;
    for (int i = firstEntry.get(start - from); i < firstEntry.get(start - from + 1); i++) {
      int wanted = (int) (awaited[i] >>> 32);
      if (wanted != previous) {
        found = union(found, filters.byLeftUnder(wanted, symbol));
      }
      previous = wanted;
    }
    return found;
  }

  /** Of two lists in the order of their ids. */
  private static Production[] union(Production[] one, Production[] other) {
    if (one.length == 0 || other.length == 0) {
      return one.length == 0 ? other : one;
    }
    Production[] all = new Production[one.length + other.length];
    int size = 0;
    for (int i = 0, j = 0; i < one.length || j < other.length; ) {
      int order = i == one.length ? 1 : j == other.length ? -1 : one[i].id() - other[j].id();
      all[size++] = order <= 0 ? one[i] : other[j];
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return Arrays.copyOf(all, size);
  }

  private void useAsRight(int node) {
    int symbol = forest.symbol(node);
    int start = forest.start(node);
    for (Production production : filters.afterNullable(symbol)) {
      if (mayEnd(production.head()) && mayBegin(production.head(), start)) {
        link(production, start, empty.of(production.left()), node);
      }
    }
    int last = firstEntry.get(start - from + 1);
    int found =
        Arrays.binarySearch(awaited, firstEntry.get(start - from), last, (long) symbol << 32);
    for (int i = found < 0 ? -found - 1 : found; i < last && awaited[i] >>> 32 == symbol; i++) {
      int entry = (int) awaited[i];
      Production production = grammar.productions().get(entries.get(entry));
      int left = entries.get(entry + 1);
      if (mayEnd(production.head())) {
        link(production, forest.start(left), left, node);
      }
    }
  }

  private void await(Production production, int left) {
    int count = entries.size() / 2;
    if (count == awaited.length) {
      awaited = Arrays.copyOf(awaited, count + count / 2);
    }
    awaited[count] = ((long) production.right() << 32) | entries.size();
    entries.add(production.id());
    entries.add(left);
  }

  private boolean mayEnd(int symbol) {
    return startRule == Production.NONE || next.follows().get(symbol);
  }

  private boolean mayBegin(int symbol, int start) {
    if (startRule == Production.NONE) {
      return true;
    }
    if (start == from) {
      return filters.leftCorners(startRule).get(symbol);
    }
    int previous = Production.NONE;
    for (int i = firstEntry.get(start - from); i < firstEntry.get(start - from + 1); i++) {
      int wanted = (int) (awaited[i] >>> 32);
      if (wanted != previous && filters.leftCorners(wanted).get(symbol)) {
        return true;
      }
      previous = wanted;
    }
    return false;
  }

  private void link(Production production, int start, int left, int right) {
    forest.addLink(node(production.head(), start), production.id(), left, right);
    links++;
  }

  private int node(int symbol, int start) {
    int place = place(symbol, start);
    if (endsHere(table[place])) {
      return table[place];
    }
    int node = forest.addNode(symbol, start, end);
    table[place] = node;
    columnNodes.add(node);
    if (2 * columnNodes.size() > table.length) {
      table = new int[2 * table.length];
      Arrays.fill(table, Forest.NONE);
      for (int i = 0; i < columnNodes.size(); i++) {
        int known = columnNodes.get(i);
        table[place(forest.symbol(known), forest.start(known))] = known;
      }
    }
    return node;
  }

  private int place(int symbol, int start) {
    int last = table.length - 1;
    int place = (int) (((((long) start << 32) | symbol) * Automaton.SPREAD) >>> 36) & last;
    while (endsHere(table[place])
        && (forest.symbol(table[place]) != symbol || forest.start(table[place]) != start)) {
      place = (place + 1) & last;
    }
    return place;
  }

  private boolean endsHere(int node) {
    return node != Forest.NONE && forest.end(node) == end;
  }
}
