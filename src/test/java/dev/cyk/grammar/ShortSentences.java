package dev.cyk.grammar;

import dev.cyk.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * An oracle: all that an expression derives up to a length, by a naive fixpoint over sets of
 * strings. Terminals from 128 on are left out. No excluded part may depend on its own difference.
 */
public final class ShortSentences {
  private static final IntSet ALPHABET = IntSet.range(0, 127);

  private final Grammar grammar;
  private final int longest;
  private final Map<String, Set<String>> derived = new HashMap<>();
  private final Map<Expr, Set<String>> excluded = new HashMap<>();

  private ShortSentences(Grammar grammar, int longest) {
    this.grammar = grammar;
    this.longest = longest;
  }

  public static Set<String> of(Grammar grammar, String rule, int longest) {
    return of(grammar, new Expr.Reference(rule, Source.of("g", "").span(0, 0)), longest);
  }

  public static Set<String> of(Grammar grammar, Expr expr, int longest) {
    ShortSentences oracle = new ShortSentences(grammar, longest);
    Map<String, Set<String>> before;
    do {
      before = new HashMap<>(oracle.derived);
      oracle.strings(expr);
      for (String name : before.keySet()) {
        Rule rule = grammar.rule(name);
        oracle.derived.put(name, rule == null ? Set.of() : oracle.strings(rule.body()));
      }
    } while (!before.equals(oracle.derived));
    return new TreeSet<>(oracle.strings(expr));
  }

  /** Every string of these characters, up to a length. */
  public static Set<String> over(String characters, int longest) {
    return of(new Grammar(List.of()), Sketch.expr("[" + characters + "]*"), longest);
  }

  private Set<String> strings(Expr expr) {
    Set<String> found = new HashSet<>();
    if (expr instanceof Expr.Reference use) {
      return derived.computeIfAbsent(use.name(), name -> Set.of());
    } else if (expr instanceof Expr.CharClass set) {
      return singles(set.codePoints());
    } else if (expr instanceof Expr.Token token) {
      return singles(token.terminals());
    } else if (expr instanceof Expr.Literal literal) {
      found.add("");
      for (int codePoint : literal.text().codePoints().toArray()) {
        found = joined(found, singles(literal.matching(codePoint)));
      }
    } else if (expr instanceof Expr.Sequence || expr instanceof Expr.Guard) {
      found.add("");
      for (Expr item : expr.children()) {
        found = joined(found, strings(item));
      }
    } else if (expr instanceof Expr.Repeat repeat) {
      Set<String> item = strings(repeat.item());
      Set<String> power = Set.of("");
      for (int count = 0; count <= Math.min(repeat.max(), repeat.min() + longest); count++) {
        found.addAll(count >= repeat.min() ? power : Set.of());
        power = joined(power, item);
      }
    } else if (expr instanceof Expr.Difference difference) {
      found.addAll(strings(difference.base()));
      found.removeAll(
          excluded.computeIfAbsent(difference.excluded(), part -> of(grammar, part, longest)));
    } else {
      for (Expr alternative : expr.children()) {
        found.addAll(strings(alternative));
      }
    }
    return found;
  }

  private Set<String> singles(IntSet terminals) {
    return joined(
        Set.of(""),
        terminals.intersection(ALPHABET).stream()
            .mapToObj(Character::toString)
            .collect(Collectors.toSet()));
  }

  private Set<String> joined(Set<String> lefts, Set<String> rights) {
    Set<String> both = new HashSet<>();
    for (String left : lefts) {
      for (String right : rights) {
        if (left.length() + right.length() <= longest) {
          both.add(left + right);
        }
      }
    }
    return both;
  }
}
