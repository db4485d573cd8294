package dev.cyk.chart;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Membership, viable prefixes and derivation counts by naive fixpoints over the author's
 * expressions. It shares nothing with the engine but the model.
 */
final class Oracle {
  /** Matches after the last character, without moving. */
  static final int END = 'z';

  private final Grammar grammar;
  private final String input;
  private final int length;

  /** Position length + 1 stands for "anywhere in some continuation of the input". */
  private final boolean open;

  private final Map<String, boolean[][]> derives = new HashMap<>();

  Oracle(Grammar grammar, String input, boolean open) {
    this.grammar = grammar;
    this.input = input;
    this.open = open;
    length = input.length();
    grammar.rules().forEach(rule -> derives.put(rule.name(), relation()));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : grammar.rules()) {
        boolean[][] now = spans(rule.body());
        changed |= !Arrays.deepEquals(now, derives.put(rule.name(), now));
      }
    }
  }

  static boolean accepts(Grammar grammar, String start, String input) {
    return new Oracle(grammar, input, false).cell(0, input.length()).contains(start);
  }

  /** Whether some sentence begins with the text. */
  static boolean isViable(Grammar grammar, String start, String prefix) {
    boolean[] ends = new Oracle(grammar, prefix, true).derives.get(start)[0];
    return ends[prefix.length()] || ends[prefix.length() + 1];
  }

  List<String> cell(int start, int size) {
    return grammar.names().stream()
        .filter(name -> derives.get(name)[start][start + size])
        .sorted()
        .toList();
  }

  private boolean[][] spans(Expr expr) {
    boolean[][] result = relation();
    if (expr instanceof Expr.Reference reference) {
      return derives.getOrDefault(reference.name(), result);
    } else if (expr instanceof Expr.CharClass set) {
      for (int i = 0; i < length; i++) {
        result[i][i + 1] = set.codePoints().contains(input.charAt(i));
      }
      result[length][length] = !open && set.codePoints().contains(END);
      result[length][length + 1] = open && !set.codePoints().isEmpty();
      result[length + 1][length + 1] = result[length][length + 1];
    } else if (expr instanceof Expr.Choice choice) {
      choice.alternatives().forEach(alternative -> addTo(result, spans(alternative)));
    } else if (expr instanceof Expr.Sequence sequence) {
      return sequence.items().stream().map(this::spans).reduce(identity(), this::compose);
    } else if (expr instanceof Expr.Repeat repeat) {
      boolean[][] item = spans(repeat.item());
      boolean[][] power = identity();
      for (int count = 0; count <= Math.min(repeat.max(), repeat.min() + length + 1); count++) {
        if (count >= repeat.min()) {
          addTo(result, power);
        }
        power = compose(power, item);
      }
    }
    return result;
  }

  private boolean[][] relation() {
    return new boolean[length + 2][length + 2];
  }

  private boolean[][] identity() {
    boolean[][] same = relation();
    for (int i = 0; i < same.length; i++) {
      same[i][i] = true;
    }
    return same;
  }

  private boolean[][] compose(boolean[][] first, boolean[][] second) {
    boolean[][] both = relation();
    for (int i = 0; i < both.length; i++) {
      for (int k = i; k < both.length; k++) {
        for (int j = k; first[i][k] && j < both.length; j++) {
          both[i][j] |= second[k][j];
        }
      }
    }
    return both;
  }

  private static void addTo(boolean[][] target, boolean[][] more) {
    for (int i = 0; i < target.length; i++) {
      for (int j = 0; j < target.length; j++) {
        target[i][j] |= more[i][j];
      }
    }
  }

  /** The number of derivations of the whole input, or nothing for infinitely many. */
  Optional<BigInteger> count(String start) {
    try {
      return Optional.of(countRule(start, 0, length, new HashMap<>()));
    } catch (Endless endless) {
      return Optional.empty();
    }
  }

  private static final class Endless extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private BigInteger countRule(String name, int from, int to, Map<String, BigInteger> known) {
    String key = name + from + ":" + to;
    if (!known.containsKey(key)) {
      known.put(key, null);
      known.put(key, count(grammar.rule(name).body(), from, to, known));
    } else if (known.get(key) == null) {
      throw new Endless();
    }
    return known.get(key);
  }

  /** Only descends where all the parts derive, so meeting a rule again is a real cycle. */
  private BigInteger count(Expr expr, int from, int to, Map<String, BigInteger> known) {
    if (!spans(expr)[from][to]) {
      return BigInteger.ZERO;
    } else if (expr instanceof Expr.Reference reference) {
      return countRule(reference.name(), from, to, known);
    }
    BigInteger sum = BigInteger.ZERO;
    if (expr instanceof Expr.Choice choice) {
      for (Expr alternative : choice.alternatives()) {
        sum = sum.add(count(alternative, from, to, known));
      }
    } else if (expr instanceof Expr.Sequence sequence && !sequence.items().isEmpty()) {
      List<Expr> items = sequence.items();
      Expr rest = new Expr.Sequence(items.subList(1, items.size()), expr.span());
      sum = countSplits(items.get(0), rest, from, to, known);
    } else if (expr instanceof Expr.Repeat repeat && repeat.max() > 0) {
      boolean unbounded = repeat.max() == Expr.Repeat.UNBOUNDED;
      boolean[][] item = spans(repeat.item());
      if (unbounded && (item[from][from] || item[to][to])) {
        throw new Endless();
      }
      int max = unbounded ? repeat.max() : repeat.max() - 1;
      Expr rest = new Expr.Repeat(repeat.item(), Math.max(0, repeat.min() - 1), max, expr.span());
      sum = countSplits(repeat.item(), rest, from, to, known);
      sum = repeat.min() == 0 && from == to ? sum.add(BigInteger.ONE) : sum;
    } else {
      sum = BigInteger.ONE;
    }
    return sum;
  }

  private BigInteger countSplits(
      Expr first, Expr rest, int from, int to, Map<String, BigInteger> known) {
    BigInteger sum = BigInteger.ZERO;
    boolean[][] firsts = spans(first);
    boolean[][] rests = spans(rest);
    for (int split = from; split <= to; split++) {
      if (firsts[from][split] && rests[split][to]) {
        sum = sum.add(count(first, from, split, known).multiply(count(rest, split, to, known)));
      }
    }
    return sum;
  }
}
