package dev.cyk.lexing.scan;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Turns a token's regular expression into an expression of the grammar, so that the token can be
 * sampled, compared and printed like any other.
 */
public final class TokenPattern {
  /** Expressions are walked by recursion, so their depth needs a bound. */
  private static final int MOST_GROUPS = 200;

  private static final int LONGEST_QUOTE = 80;

  private final String subject;
  private final Span span;
  private final Map<String, IntSet> members = new HashMap<>();

  private TokenPattern(String subject, Span span) {
    this.subject = subject;
    this.span = span;
  }

  /**
   * The texts that a pattern matches, or a {@link DiagnosticException}.
   *
   * @param subject how messages call the pattern
   * @param span the place that all parts of the result get
   */
  public static Expr convert(String pattern, String subject, Span span) {
    TokenPattern converter = new TokenPattern(subject, span);
    if (pattern.chars().filter(c -> c == '(').count() > MOST_GROUPS) {
      throw converter.refusal("has more than " + MOST_GROUPS + " groups");
    }
    Regex regex;
    try {
      regex = RegexParser.parse(Pattern.compile(pattern).pattern());
    } catch (PatternSyntaxException invalid) {
      throw converter.refusal(
          "is not a regular expression: "
              + Visible.text(invalid.getDescription())
              + " in "
              + Visible.quoted(Visible.shortened(pattern, LONGEST_QUOTE)));
    }
    if (regex == null) {
      throw converter.refusal(
          "has a part that no automaton can match",
          "do without back references, atomic groups, possessive counts and (?x)",
          "write a character's code as \\x{1F600}");
    }
    return converter.convert(regex, true, true);
  }

  /** Takes whether the part starts the token, and whether it ends it. */
  private Expr convert(Regex regex, boolean first, boolean last) {
    if (regex instanceof Regex.Atom atom) {
      return new Expr.CharClass(
          members.computeIfAbsent(atom.pattern().pattern(), text -> AtomMembers.of(atom.pattern())),
          span);
    } else if (regex instanceof Regex.Choice choice) {
      return Expr.choice(
          choice.alternatives().stream().map(one -> convert(one, first, last)).toList(), span);
    } else if (regex instanceof Regex.Repeat repeat) {
      if (repeat.reluctant()) {
        throw unclearEnd();
      }
      return greedy(repeat);
    } else if (regex instanceof Regex.Assertion assertion) {
      String text = assertion.pattern().pattern();
      if (!(first && text.endsWith("(?:^)")) && !(last && text.endsWith("(?:$)"))) {
        throw refusal(
            "looks at the text around it",
            "do without look-arounds, \\b and possessive counts: the longest token wins anyway",
            "to keep keywords out of a token, set <reservedWords>");
      }
      return new Expr.Sequence(List.of(), span);
    }
    List<Regex> items = new ArrayList<>();
    flatten(regex, items);
    return sequence(items, first, last);
  }

  private static void flatten(Regex regex, List<Regex> items) {
    if (regex instanceof Regex.Sequence sequence) {
      sequence.items().forEach(item -> flatten(item, items));
    } else if (regex instanceof Regex.Choice choice && choice.alternatives().size() == 1) {
      flatten(choice.alternatives().get(0), items);
    } else {
      items.add(regex);
    }
  }

  private Expr sequence(List<Regex> items, boolean first, boolean last) {
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (last && items.get(i) instanceof Regex.Repeat repeat && repeat.reluctant()) {
        parts.add(upToCloser(repeat, items.subList(i + 1, items.size())));
        break;
      }
      parts.add(convert(items.get(i), first && i == 0, last && i == items.size() - 1));
    }
    return word(parts);
  }

  /** {@code .*?"[a-z]*} is the shortest {@code .*"}, and then the part that may be empty. */
  private Expr upToCloser(Regex.Repeat repeat, List<Regex> rest) {
    int end = rest.size();
    while (end > 0 && rest.get(end - 1) instanceof Regex.Repeat tail && tail.min() == 0) {
      end--;
    }
    Expr closer = sequence(rest.subList(0, end), false, false);
    if (end == 0 || isUnbounded(closer)) {
      throw unclearEnd();
    }
    Expr closed = new Expr.Sequence(List.of(greedy(repeat), closer), span);
    Expr any = new Expr.CharClass(IntSet.ALL_CODE_POINTS, span);
    Expr more = new Expr.Repeat(any, 1, Expr.Repeat.UNBOUNDED, span);
    Expr shortest =
        new Expr.Difference(closed, new Expr.Sequence(List.of(closed, more), span), span);
    return new Expr.Sequence(
        List.of(shortest, sequence(rest.subList(end, rest.size()), false, false)), span);
  }

  private Expr greedy(Regex.Repeat repeat) {
    return new Expr.Repeat(convert(repeat.item(), false, false), repeat.min(), repeat.max(), span);
  }

  private static boolean isUnbounded(Expr expr) {
    return (expr instanceof Expr.Repeat repeat && repeat.max() == Expr.Repeat.UNBOUNDED)
        || expr.children().stream().anyMatch(TokenPattern::isUnbounded);
  }

  /** The parts in order: as one literal if they spell a fixed text, which makes it a keyword. */
  private Expr word(List<Expr> parts) {
    StringBuilder text = new StringBuilder();
    boolean ignoreCase = false;
    for (Expr part : parts) {
      if (!(part instanceof Expr.CharClass set) || set.codePoints().isEmpty()) {
        return Expr.sequence(parts, span);
      }
      text.appendCodePoint(set.codePoints().first(0));
      ignoreCase |= set.codePoints().size() > 1;
    }
    Expr.Literal word = new Expr.Literal(text.toString(), ignoreCase, span);
    List<Expr> spelt =
        text.codePoints()
            .<Expr>mapToObj(one -> new Expr.CharClass(word.matching(one), span))
            .toList();
    return spelt.equals(parts) ? word : Expr.sequence(parts, span);
  }

  private DiagnosticException unclearEnd() {
    return refusal(
        "has a reluctant count that no fixed text closes",
        "such a count may stand once, before the text that ends the token, as in \".*?\"");
  }

  private DiagnosticException refusal(String what, String... help) {
    return new DiagnosticException(span, subject + " " + what, help);
  }
}
