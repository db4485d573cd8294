package dev.cyk.normalform;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lowers expressions to productions of at most two symbols, and keeps derivations one to one.
 *
 * <p>Everything leans left, which the recogniser takes in constant space: {@code A → a b c*}
 * becomes {@code A → P R}, {@code P → a b} and {@code R → ε | R c}. A count n costs log n symbols.
 */
final class Lowering {
  final List<Production> productions = new ArrayList<>();
  final Branches branches;

  /** For each symbol, the index of the rule that it was made for, or NONE for a terminal. */
  final IntList owners = new IntList();

  final Map<IntSet, Integer> terminalSymbols = new LinkedHashMap<>();

  private final Grammar grammar;
  private int owner;

  /** The helpers of the current rule by their right side, so alternatives share their prefixes. */
  private Map<Long, Integer> pairs = new HashMap<>();

  Lowering(Grammar grammar) {
    this.grammar = grammar;
    branches = new Branches(grammar);
    List<Rule> rules = grammar.rules();
    for (int rule = 0; rule < rules.size(); rule++) {
      owners.add(rule);
    }
    for (owner = 0; owner < rules.size(); owner++) {
      pairs = new HashMap<>();
      for (Expr alternative : rules.get(owner).alternatives()) {
        branch(Branch.Kind.ALTERNATIVE, define(owner, symbols(alternative), alternative));
      }
    }
  }

  private IntList symbols(Expr expr) {
    IntList symbols = new IntList();
    append(expr, symbols);
    return symbols;
  }

  private void append(Expr expr, IntList symbols) {
    if (expr instanceof Expr.Reference reference) {
      int rule = grammar.indexOf(reference.name());
      symbols.add(rule >= 0 ? rule : helper());
    } else if (expr instanceof Expr.Token token) {
      symbols.add(terminal(token.terminals()));
    } else if (expr instanceof Expr.Sequence sequence) {
      for (Expr item : sequence.items()) {
        append(item, symbols);
      }
    } else if (expr instanceof Expr.Literal literal) {
      for (int i = 0; i < literal.text().length(); ) {
        int codePoint = literal.text().codePointAt(i);
        symbols.add(terminal(literal.matching(codePoint)));
        i += Character.charCount(codePoint);
      }
    } else if (expr instanceof Expr.CharClass set) {
      symbols.add(terminal(set.codePoints()));
    } else if (expr instanceof Expr.Choice choice) {
      int head = helper();
      for (Expr alternative : choice.alternatives()) {
        branch(Branch.Kind.INNER_ALTERNATIVE, define(head, symbols(alternative), alternative));
      }
      symbols.add(head);
    } else if (expr instanceof Expr.Repeat repeat) {
      if (repeat.max() > 0) {
        symbols.add(repeat.min() == 0 ? perhaps(repeat) : several(repeat, repeat.min()));
      }
    } else if (expr instanceof Expr.Guard) {
      symbols.add(nullableHelper(expr));
    } else if (expr instanceof Expr.Prose) {
      symbols.add(helper());
    } else {
      throw new IllegalArgumentException("a difference is left at " + expr.span());
    }
  }

  private int perhaps(Expr.Repeat repeat) {
    int head = nullableHelper(repeat);
    IntList taken = new IntList();
    if (repeat.max() == Expr.Repeat.UNBOUNDED) {
      taken.add(head);
      append(repeat.item(), taken);
    } else if (repeat.max() == 1) {
      append(repeat.item(), taken);
    } else {
      taken.add(several(repeat, 1));
    }
    Branch.Kind kind = repeat.max() == 1 ? Branch.Kind.OPTIONAL : Branch.Kind.REPETITION;
    branch(kind, define(head, taken, repeat));
    return head;
  }

  /** The item from {@code min} times, which is at least once, to the repeat's maximum. */
  private int several(Expr.Repeat repeat, int min) {
    IntList body = symbols(repeat.item());
    int item = body.size() == 1 ? body.get(0) : define(helper(), body, repeat).head();
    int required = times(item, min, repeat);
    if (repeat.max() != Expr.Repeat.UNBOUNDED) {
      int spare = repeat.max() - min;
      return spare == 0 ? required : pair(required, upTo(item, spare, repeat), repeat);
    }
    int head = helper();
    add(head, required, Production.NONE, repeat);
    add(head, head, item, repeat);
    return head;
  }

  private int times(int item, int count, Expr origin) {
    if (count == 1) {
      return item;
    }
    int half = times(item, count / 2, origin);
    int even = pair(half, half, origin);
    return count % 2 == 0 ? even : pair(even, item, origin);
  }

  /** From none to {@code most} items, with one derivation for each number of them. */
  private int upTo(int item, int most, Expr origin) {
    if (most > 1 && most % 2 == 1) {
      return pair(upTo(pair(item, item, origin), most / 2, origin), upTo(item, 1, origin), origin);
    }
    int head = nullableHelper(origin);
    add(head, item, most == 1 ? Production.NONE : upTo(item, most - 1, origin), origin);
    return head;
  }

  private Production define(int head, IntList symbols, Expr origin) {
    int last = symbols.size() - 1;
    int left = last < 0 ? Production.NONE : symbols.get(0);
    for (int i = 1; i < last; i++) {
      left = pair(left, symbols.get(i), origin);
    }
    return add(head, left, last < 1 ? Production.NONE : symbols.get(last), origin);
  }

  private int pair(int left, int right, Expr origin) {
    // Multiplying by an odd number keeps keys distinct, and spreads their hashes.
    Long key = (((long) left << 32) | right) * 0x9E3779B97F4A7C15L;
    Integer known = pairs.get(key);
    if (known == null) {
      known = add(helper(), left, right, origin).head();
      pairs.put(key, known);
    }
    return known;
  }

  private int terminal(IntSet terminals) {
    Integer known = terminalSymbols.putIfAbsent(terminals, owners.size());
    if (known != null) {
      return known;
    }
    owners.add(Production.NONE);
    return owners.size() - 1;
  }

  /** A new symbol, which derives nothing until it is given a production. */
  private int helper() {
    owners.add(owner);
    return owners.size() - 1;
  }

  private int nullableHelper(Expr origin) {
    return add(helper(), Production.NONE, Production.NONE, origin).head();
  }

  private Production add(int head, int left, int right, Expr origin) {
    Production production = new Production(productions.size(), head, left, right, origin);
    productions.add(production);
    return production;
  }

  private void branch(Branch.Kind kind, Production production) {
    branches.add(kind, grammar.rules().get(owner), production);
  }
}
