package dev.cyk.notation;

import dev.cyk.grammar.Expr;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds one rule's body from its symbols, fed in the order they are written. Repetition binds
 * tightest, then difference, sequence and choice. It keeps its own stack, so no depth of brackets
 * can overflow the thread's, and throws a {@link DiagnosticException} at the first fault.
 */
public final class ExprBuilder {
  /** How often something occurs, and the text that says so. */
  public record Count(int min, int max, Span span) {
    public Count {
      if (min > max) {
        throw new DiagnosticException(
            span, "this count asks for at least " + min + " but at most " + max);
      }
    }

    /** The count of {@code ?} or a square bracket, {@code *} or a brace, or {@code +}. */
    public static Count of(char symbol, Span span) {
      boolean optional = symbol == '?' || symbol == ']';
      return new Count(symbol == '+' ? 1 : 0, optional ? 1 : Expr.Repeat.UNBOUNDED, span);
    }
  }

  /** An expression, its text with any brackets around it, and how deeply it nests. */
  private record Item(Expr expr, Span extent, int depth) {}

  /** The whole body, or what is inside one pair of brackets. */
  private static final class Group {
    final Span opener;
    final char closer;
    final List<Item> alternatives = new ArrayList<>();
    final List<Item> items = new ArrayList<>();
    Span separator;
    @Nullable Item last;
    @Nullable Count prefix;
    @Nullable Item minuend;
    @Nullable Span awaiting;
    @Nullable Span gap;

    Group(Span opener, char closer) {
      this.opener = opener;
      this.closer = closer;
      this.separator = opener;
    }
  }

  private final Limits limits;
  private final boolean allowsEmpty;
  private final Deque<Group> outer = new ArrayDeque<>();
  private Group group;
  private boolean linedUp;

  /**
   * Starts the body after a defining symbol.
   *
   * @param allowsEmpty whether an alternative may consist of nothing
   */
  public ExprBuilder(Span definer, Limits limits, boolean allowsEmpty) {
    this.limits = limits;
    this.allowsEmpty = allowsEmpty;
    this.group = new Group(definer, '\n');
  }

  public void atom(Expr expr) {
    settle();
    operand(new Item(expr, expr.span(), 0));
  }

  /** A count before what it repeats. */
  public void prefix(Count count) {
    settle();
    if (group.prefix != null) {
      throw missingOperand(group.prefix.span());
    }
    group.prefix = count;
    group.awaiting = count.span();
  }

  /** A count after what it repeats. */
  public void postfix(Count count) {
    Item item = lastOperand(count.span());
    group.last = repeat(item, count, item.extent().to(count.span()));
  }

  public void minus(Span operator) {
    lastOperand(operator);
    settle();
    group.minuend = group.items.remove(group.items.size() - 1);
    group.awaiting = operator;
  }

  public void comma(Span comma) {
    lastOperand(comma);
    settle();
    group.awaiting = comma;
  }

  /** The dots of {@code 'a' | ... | 'z'}, which stand for the characters between the two. */
  public void gap(Span dots) {
    if (group.gap != null || group.last != null || group.alternatives.isEmpty()) {
      throw unknownGap(dots);
    }
    group.gap = dots;
  }

  /** A bar that may only line the alternatives up, if it is the first thing in a second line. */
  public void bar(Span bar, EmptyString emptyString) {
    if (outer.isEmpty() && group.alternatives.isEmpty() && group.last == null && !linedUp) {
      String before = bar.source().text().substring(group.opener.end(), bar.start());
      linedUp =
          before.contains("\n")
              && Typography.name(before).isEmpty()
              && !emptyString.isBeforeLeadingBar(bar);
      if (linedUp) {
        group.separator = bar;
        return;
      }
    }
    bar(bar);
  }

  public void bar(Span bar) {
    if (group.gap == null || group.last != null) {
      endAlternative();
    }
    group.separator = bar;
  }

  public void open(Span bracket, char closer) {
    settle();
    limits.checkNesting(outer.size() + 1, bracket);
    outer.push(group);
    group = new Group(bracket, closer);
  }

  /** Closes a group. Parentheses only group; square brackets and braces also give a count. */
  public void close(Span bracket, char closer) {
    close(bracket, closer, closer != ')');
  }

  public void close(Span bracket, char closer, boolean counted) {
    if (outer.isEmpty()) {
      throw new DiagnosticException(bracket, "this " + quoted(bracket) + " closes nothing");
    } else if (group.closer != closer) {
      throw new DiagnosticException(
          bracket,
          "this "
              + quoted(bracket)
              + " does not match the "
              + quoted(group.opener)
              + " at line "
              + group.opener.line()
              + ", column "
              + group.opener.column());
    }
    Item inside = endGroup();
    Span extent = group.opener.to(bracket);
    group = outer.pop();
    operand(
        counted
            ? repeat(inside, Count.of(closer, bracket), extent)
            : nested(inside.expr(), extent, inside.depth()));
  }

  /** Whether something stands since the last bar, bracket or operator between two operands. */
  public boolean hasOperand() {
    return group.last != null;
  }

  /** Whether the body could end here. */
  public boolean isComplete() {
    return outer.isEmpty() && group.last != null;
  }

  public Expr finish() {
    if (!outer.isEmpty()) {
      throw new DiagnosticException(
          group.opener, "this " + quoted(group.opener) + " is never closed");
    }
    return endGroup().expr();
  }

  private void operand(Item item) {
    Count prefix = group.prefix;
    group.last = prefix == null ? item : repeat(item, prefix, prefix.span().to(item.extent()));
    group.prefix = null;
    group.awaiting = null;
  }

  private Item lastOperand(Span operator) {
    if (group.last == null) {
      throw new DiagnosticException(operator, quoted(operator) + " has nothing before it");
    }
    return group.last;
  }

  /** Moves the last operand into the sequence, now that no more postfix operators can follow. */
  private void settle() {
    Item last = group.last;
    Item minuend = group.minuend;
    if (last != null) {
      group.items.add(minuend == null ? last : difference(minuend, last));
      group.last = null;
      group.minuend = null;
    }
  }

  private Item difference(Item base, Item excluded) {
    Span span = base.extent().to(excluded.extent());
    if (Literals.single(base.expr()) >= 0 && Literals.single(excluded.expr()) >= 0) {
      throw new DiagnosticException(
          span,
          "this takes one character away from another; a range may be meant",
          "write a range as \"a\"..\"z\"");
    }
    Expr difference = new Expr.Difference(base.expr(), excluded.expr(), span);
    return nested(difference, span, Math.max(base.depth(), excluded.depth()));
  }

  private Item repeat(Item item, Count count, Span span) {
    return nested(new Expr.Repeat(item.expr(), count.min(), count.max(), span), span, item.depth());
  }

  private Item nested(Expr expr, Span extent, int innerDepth) {
    limits.checkNesting(innerDepth + 1, extent);
    return new Item(expr, extent, innerDepth + 1);
  }

  private void endAlternative() {
    settle();
    if (group.awaiting != null) {
      throw missingOperand(group.awaiting);
    } else if (group.items.isEmpty() && !allowsEmpty) {
      throw missingOperand(group.separator);
    }
    Span nothing = group.separator.source().span(group.separator.end(), group.separator.end());
    Item alternative =
        group.items.isEmpty()
            ? new Item(new Expr.Sequence(List.of(), nothing), nothing, 0)
            : join(group.items, false);
    group.items.clear();
    if (group.gap != null) {
      int from = Literals.single(group.alternatives.get(group.alternatives.size() - 1).expr());
      int to = Literals.single(alternative.expr());
      if (from < 0 || to < from + 2 || Character.getType(from) != Character.getType(to)) {
        throw unknownGap(group.gap);
      }
      group.alternatives.add(new Item(Literals.range(from + 1, to - 1, group.gap), group.gap, 0));
      group.gap = null;
    }
    group.alternatives.add(alternative);
  }

  private Item endGroup() {
    endAlternative();
    return join(group.alternatives, true);
  }

  private static Item join(List<Item> parts, boolean choice) {
    List<Expr> exprs = new ArrayList<>(parts.size());
    int depth = 0;
    for (Item part : parts) {
      exprs.add(part.expr());
      depth = Math.max(depth, part.depth());
    }
    Span span = parts.get(0).extent().to(parts.get(parts.size() - 1).extent());
    return new Item(choice ? Expr.choice(exprs, span) : Expr.sequence(exprs, span), span, depth);
  }

  private static DiagnosticException missingOperand(Span operator) {
    return new DiagnosticException(operator, quoted(operator) + " has nothing after it");
  }

  private static DiagnosticException unknownGap(Span dots) {
    return new DiagnosticException(
        dots,
        "it is not clear what these dots stand for",
        "write the alternatives out, or put the dots in quotes if they are a terminal");
  }

  private static String quoted(Span symbol) {
    return Visible.quoted(Visible.shortened(symbol.text(), 20));
  }
}
