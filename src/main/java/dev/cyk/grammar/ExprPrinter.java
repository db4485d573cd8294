package dev.cyk.grammar;

import dev.cyk.text.Visible;
import java.util.StringJoiner;

/** Prints an expression in one form, whatever its notation: {@code 'if'i (a | [0-9]){2,3} b?}. */
public final class ExprPrinter {
  private static final int CHOICE = 0;
  private static final int SEQUENCE = 1;
  private static final int OPERAND = 2;

  private ExprPrinter() {}

  public static String print(Expr expr) {
    return print(expr, CHOICE);
  }

  private static String print(Expr expr, int context) {
    if (expr instanceof Expr.Choice choice) {
      return choice.alternatives().isEmpty() ? "∅" : join(expr, " | ", SEQUENCE, context > CHOICE);
    } else if (expr instanceof Expr.Sequence sequence) {
      return sequence.items().isEmpty() ? "ε" : join(expr, " ", OPERAND, context > SEQUENCE);
    } else if (expr instanceof Expr.Difference) {
      return join(expr, " - ", OPERAND, context > SEQUENCE);
    } else if (expr instanceof Expr.Repeat repeat) {
      return print(repeat.item(), OPERAND) + suffix(repeat.min(), repeat.max());
    } else if (expr instanceof Expr.Reference reference) {
      return reference.name().contains(" ") ? "<" + reference.name() + ">" : reference.name();
    } else if (expr instanceof Expr.Literal literal) {
      return Visible.quoted(literal.text()) + (literal.ignoreCase() ? "i" : "");
    } else if (expr instanceof Expr.CharClass set) {
      return brackets(set.codePoints());
    } else if (expr instanceof Expr.Token token) {
      return token.label();
    } else if (expr instanceof Expr.Prose prose) {
      return "? " + prose.text() + " ?";
    }
    return "{" + ((Expr.Guard) expr).code() + "}?";
  }

  private static String join(Expr parent, String separator, int context, boolean grouped) {
    StringJoiner joined = new StringJoiner(separator, grouped ? "(" : "", grouped ? ")" : "");
    for (Expr child : parent.children()) {
      joined.add(print(child, context));
    }
    return joined.toString();
  }

  private static String suffix(int min, int max) {
    if (max == Expr.Repeat.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    }
    return min == 0 && max == 1 ? "?" : min == max ? "{" + min + "}" : "{" + min + "," + max + "}";
  }

  private static String brackets(IntSet set) {
    StringBuilder text = new StringBuilder("[");
    for (int range = 0; range < set.rangeCount(); range++) {
      text.append(member(set.first(range)));
      if (set.last(range) > set.first(range)) {
        text.append('-').append(member(set.last(range)));
      }
    }
    return text.append(']').toString();
  }

  private static String member(int codePoint) {
    return ("-]\\".indexOf(codePoint) >= 0 ? "\\" : "")
        + Visible.text(Character.toString(codePoint));
  }
}
