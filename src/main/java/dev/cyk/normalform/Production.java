package dev.cyk.normalform;

import dev.cyk.grammar.Expr;
import java.util.BitSet;

/**
 * A rule of the binary normal form: {@code head → left right}, {@code head → left} or {@code head →
 * ε}.
 *
 * @param id its index among the grammar's productions
 * @param origin what the author wrote that it stands for
 */
public record Production(int id, int head, int left, int right, Expr origin) {
  /** In place of a symbol that the production does not have. */
  public static final int NONE = -1;

  public boolean isEmpty() {
    return left == NONE;
  }

  public boolean isBinary() {
    return right != NONE;
  }

  /** Whether every symbol on the right side is in the set. */
  public boolean usesOnly(BitSet symbols) {
    return (left == NONE || symbols.get(left)) && (right == NONE || symbols.get(right));
  }
}
