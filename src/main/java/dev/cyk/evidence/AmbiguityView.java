package dev.cyk.evidence;

import dev.cyk.lexing.Tokens;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import dev.cyk.tree.Ambiguity;
import dev.cyk.tree.TreeView;

/**
 * The smallest ambiguous stretch of an input with two of its derivations, ready to show.
 *
 * @param excerpt the input, with a mark under what the stretch's rule derives there
 * @param difference a sentence on where the two part, since their trees can name the same rules
 */
public record AmbiguityView(Excerpt excerpt, String difference, TreeView first, TreeView second) {
  private static final int LONGEST_QUOTE = 40;

  public static AmbiguityView of(Ambiguity ambiguity, Tokens tokens) {
    Ambiguity.Reading first = ambiguity.first();
    Ambiguity.Reading second = ambiguity.second();
    String difference = ambiguity.rule().name() + " derives this ";
    if (ambiguity.to() - ambiguity.from() < ambiguity.ruleTo() - ambiguity.ruleFrom()) {
      difference +=
          "in two ways, which differ in "
              + quote(tokens.text(ambiguity.from(), ambiguity.to()))
              + " at character "
              + (tokens.text().codePointCount(0, tokens.start(ambiguity.from())) + 1)
              + ": ";
    }
    if (first.origin().span().equals(second.origin().span()) && first.split() != second.split()) {
      difference +=
          "by "
              + part(first)
              + ", split as "
              + split(ambiguity, first, tokens)
              + " or as "
              + split(ambiguity, second, tokens);
    } else if (first.origin().span().equals(second.origin().span())) {
      difference += "by " + part(first) + ", where what it repeats can be empty or vary in length";
    } else {
      difference += "by " + part(first) + " or by " + part(second);
    }
    int start = tokens.start(ambiguity.ruleFrom());
    int length = tokens.text(ambiguity.ruleFrom(), ambiguity.ruleTo()).length();
    return new AmbiguityView(
        Excerpt.of(tokens.text(), start, start + length),
        difference,
        TreeView.of(first.tree(), tokens),
        TreeView.of(second.tree(), tokens));
  }

  private static String part(Ambiguity.Reading reading) {
    Span span = reading.origin().span();
    return span.brief(LONGEST_QUOTE) + " (" + span + ")";
  }

  private static String split(Ambiguity ambiguity, Ambiguity.Reading reading, Tokens tokens) {
    return quote(tokens.text(ambiguity.from(), reading.split()))
        + " "
        + quote(tokens.text(reading.split(), ambiguity.to()));
  }

  private static String quote(String text) {
    return Visible.quoted(Visible.shortened(text, LONGEST_QUOTE));
  }
}
