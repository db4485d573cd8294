package dev.cyk.grammar;

import dev.cyk.text.Diagnostic;
import dev.cyk.text.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The right side of a rule, or a part of it, as its author wrote it.
 *
 * <p>Readers bound the depth of an expression by the nesting limit, so code may recurse over one.
 * It must not recurse from rule to rule: chains of rules have no such bound.
 */
public sealed interface Expr {
  Span span();

  /** The expressions directly inside this one. */
  default List<Expr> children() {
    return List.of();
  }

  /** Visits this expression and all inside it, outermost first, but nothing repeated zero times. */
  default void walk(Consumer<Expr> visitor) {
    visitor.accept(this);
    if (!(this instanceof Repeat repeat && repeat.max() == 0)) {
      for (Expr child : children()) {
        child.walk(visitor);
      }
    }
  }

  /** This expression with each direct child replaced. */
  default Expr mapChildren(UnaryOperator<Expr> change) {
    if (this instanceof Choice choice) {
      return new Choice(choice.alternatives().stream().map(change).toList(), span());
    } else if (this instanceof Sequence sequence) {
      return new Sequence(sequence.items().stream().map(change).toList(), span());
    } else if (this instanceof Repeat repeat) {
      return new Repeat(change.apply(repeat.item()), repeat.min(), repeat.max(), span());
    } else if (this instanceof Difference difference) {
      return new Difference(
          change.apply(difference.base()), change.apply(difference.excluded()), span());
    }
    return this;
  }

  /** The one alternative itself, or a choice of several. */
  static Expr choice(List<Expr> alternatives, Span span) {
    return alternatives.size() == 1 ? alternatives.get(0) : new Choice(alternatives, span);
  }

  /** The one item itself, or a sequence of several or none. */
  static Expr sequence(List<Expr> items, Span span) {
    return items.size() == 1 ? items.get(0) : new Sequence(items, span);
  }

  /** Any one of the alternatives, unordered. With none, it derives nothing. */
  record Choice(List<Expr> alternatives, Span span) implements Expr {
    public Choice {
      alternatives = List.copyOf(alternatives);
    }

    @Override
    public List<Expr> children() {
      return alternatives;
    }
  }

  /** The items in order. With none, it is the empty string. */
  record Sequence(List<Expr> items, Span span) implements Expr {
    public Sequence {
      items = List.copyOf(items);
    }

    @Override
    public List<Expr> children() {
      return items;
    }
  }

  /** The item from {@code min} to {@code max} times. An optional part is 0 to 1. */
  record Repeat(Expr item, int min, int max, Span span) implements Expr {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public List<Expr> children() {
      return List.of(item);
    }
  }

  /** A use of a rule, spelt exactly as its definition is. The rule may be undefined. */
  record Reference(String name, Span span) implements Expr {}

  /** Fixed text, perhaps empty. If it ignores case, it does so for ASCII letters only. */
  record Literal(String text, boolean ignoreCase, Span span) implements Expr {
    /** The code points that match one code point of this text. */
    public IntSet matching(int codePoint) {
      boolean letter = (codePoint | 0x20) >= 'a' && (codePoint | 0x20) <= 'z';
      return ignoreCase && letter
          ? IntSet.of(codePoint, codePoint ^ 0x20)
          : IntSet.range(codePoint, codePoint);
    }
  }

  /** One code point out of a set. */
  record CharClass(IntSet codePoints, Span span) implements Expr {}

  /** One token out of a set, by the lexer's numbers. The label is how the author names it. */
  record Token(IntSet terminals, String label, Span span) implements Expr {}

  /** What the base derives and the excluded part does not. Gone once a language is built. */
  record Difference(Expr base, Expr excluded, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(base, excluded);
    }
  }

  /**
   * A description in words where syntax should be. It counts as an undefined rule.
   *
   * @param flaw if it stands for a rule that is written wrongly, the error for whatever reaches it
   */
  record Prose(String text, Span span, @Nullable Diagnostic flaw) implements Expr {
    public Prose(String text, Span span) {
      this(text, span, null);
    }
  }

  /** A condition in the host language. It is taken to hold, so it derives the empty string. */
  record Guard(String code, Span span) implements Expr {}
}
