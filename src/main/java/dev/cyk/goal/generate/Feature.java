package dev.cyk.goal.generate;

import dev.cyk.normalform.Branch;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * Something that a grammar allows, and that a small edit could take away. A text <em>takes</em> it
 * if some derivation does, and <em>needs</em> it if every one does.
 *
 * @param rule the name of the author's rule that holds it
 * @param number the count of a repetition, or the code point of an edge
 */
record Feature(Kind kind, String rule, Span span, int number) {
  /** The first four are the branches that coverage counts. */
  enum Kind {
    ALTERNATIVE,
    INNER_ALTERNATIVE,
    OPTIONAL,
    REPETITION,
    /** An optional part left out, or a repetition at its fewest. */
    FEWEST,
    /** A repetition more than once, and more than its fewest. */
    SEVERAL,
    /** A bounded repetition at its most. */
    MOST,
    /** A character at the edge of a class. */
    EDGE,
    /** A literal that ignores case, not as it is written. */
    OTHER_CASE,
    /** A kind of text that the lexer skips. */
    SKIPPED;

    static Kind of(Branch.Kind branch) {
      return valueOf(branch.name());
    }
  }

  /** A search looks features up millions of times, and few of them share a place. */
  @Override
  public int hashCode() {
    return (span.start() * 31 + number) * 31 + kind.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Feature that
        && kind == that.kind
        && number == that.number
        && rule.equals(that.rule)
        && span.equals(that.span);
  }

  boolean isBranch() {
    return kind.compareTo(Kind.REPETITION) <= 0;
  }

  /** The slip that takes it away. */
  Slip loss() {
    return new Slip(Slip.Kind.NARROWING, span, description());
  }

  /** Without a line number, which the next edit of the grammar would make wrong. */
  String description() {
    String text = span.brief(70);
    return switch (kind) {
      case ALTERNATIVE -> rule + " -> " + text;
      case INNER_ALTERNATIVE -> rule + ", choosing " + text;
      case OPTIONAL, REPETITION -> rule + ", with " + text;
      case FEWEST, SEVERAL, MOST ->
          number == 0 ? rule + ", without " + text : rule + ", with " + text + " " + times(number);
      case EDGE -> rule + ", with " + Visible.character(number) + " of " + text;
      case OTHER_CASE -> rule + ", in other letter case";
      case SKIPPED -> text + ", which is skipped";
    };
  }

  static String times(int count) {
    return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
  }
}
