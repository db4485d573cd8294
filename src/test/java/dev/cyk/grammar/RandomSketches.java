package dev.cyk.grammar;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Random expressions over the letters a and b, in the shorthand of {@link Sketch}. */
public final class RandomSketches {
  private static final List<String> LEAVES = List.of("'a'", "'b'", "'ab'", "[ab]", "()");
  private static final List<String> REPEATS = List.of("*", "+", "?", "{2,3}", "{2,}", "{0,0}");

  private final Random random;

  public RandomSketches(long seed) {
    random = new Random(seed);
  }

  /** An expression that may use the given rules, and differences if asked. */
  public String expr(int depth, List<String> rules, boolean differences) {
    int shape = depth == 0 ? 0 : random.nextInt(differences ? 8 : 6);
    if (shape == 0) {
      return pick(!rules.isEmpty() && random.nextInt(5) < 2 ? rules : LEAVES);
    }
    String first = expr(depth - 1, rules, differences);
    return switch (shape) {
      case 1, 2 -> "(" + first + " " + expr(depth - 1, rules, differences) + ")";
      case 3, 4 -> "(" + first + " | " + expr(depth - 1, rules, differences) + ")";
      case 5 -> first + pick(REPEATS);
      default -> "(" + first + " - " + expr(2, List.of(), depth > 2) + ")";
    };
  }

  /** The rules s, x and y, which may all use each other. */
  public String grammar(boolean differences) {
    List<String> names = List.of("s", "x", "y");
    return names.stream()
        .map(n -> n + " = " + expr(3, names, differences) + " | " + expr(1, names, differences))
        .collect(Collectors.joining("\n"));
  }

  private String pick(List<String> items) {
    return items.get(random.nextInt(items.size()));
  }
}
