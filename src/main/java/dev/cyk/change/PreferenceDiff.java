package dev.cyk.change;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.NearNames;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edits to a rule that leave its language as it is, but may choose another tree. In ANTLR
 * they are to the order of alternatives, their associativity and labels, and the greed of loops. In
 * JavaCC they are to the order and to lookaheads, which also decide verdicts. Elsewhere they are to
 * weights.
 */
final class PreferenceDiff {
  private static final Pattern RIGHT = Pattern.compile("^<[^>]*\\bassoc\\s*=\\s*right[^>]*>");
  private static final Pattern LABEL = Pattern.compile("#\\s*(\\w+)$");
  private static final Pattern NEXT_LABEL = Pattern.compile("\\s*#\\s*(\\w+)");
  private static final Pattern LAZY = Pattern.compile("[*+?]\\s*\\?$");

  private static final int LONGEST = 60;

  private final Rule rule;
  private final ExpressionShapes today;
  private final ExpressionShapes baseline;
  private @Nullable ChoiceEdits choices;
  private final List<Change> changes = new ArrayList<>();

  private PreferenceDiff(Rule rule, ExpressionShapes today, ExpressionShapes baseline) {
    this.rule = rule;
    this.today = today;
    this.baseline = baseline;
  }

  /** The changes between two rules of a parser generator, anchored in the current one. */
  static List<Change> ofOrder(
      Rule rule,
      ExpressionShapes today,
      Rule old,
      ExpressionShapes baseline,
      @Nullable ChoiceEdits choices) {
    PreferenceDiff diff = new PreferenceDiff(rule, today, baseline);
    diff.choices = choices;
    diff.compare(rule.body(), old.body());
    return diff.changes;
  }

  /** Whether two rules have the same text, up to and with the label of the last alternative. */
  static boolean haveSameMarks(Rule rule, Rule old) {
    return rule.body().span().text().equals(old.body().span().text())
        && lastLabel(rule).equals(lastLabel(old));
  }

  private static String lastLabel(Rule rule) {
    List<Expr> all = rule.alternatives();
    return all.isEmpty() ? "" : label(all.get(all.size() - 1));
  }

  /** The alternatives of the current rule whose weight is new, gone or another. */
  static List<Change> ofWeights(
      Rule rule, ExpressionShapes today, Rule old, ExpressionShapes baseline) {
    PreferenceDiff diff = new PreferenceDiff(rule, today, baseline);
    int[] partners = diff.partners(rule.alternatives(), old.alternatives());
    for (int i = 0; i < partners.length; i++) {
      Expr alternative = rule.alternatives().get(i);
      String now = weight(today.grammar, alternative);
      String before =
          partners[i] < 0 ? now : weight(baseline.grammar, old.alternatives().get(partners[i]));
      if (!now.equals(before)) {
        diff.add(
            alternative,
            List.of(),
            "changed the weight of " + text(alternative) + " from " + before + " to " + now);
      }
    }
    return diff.changes;
  }

  private static String weight(Grammar grammar, Expr alternative) {
    Double weight = grammar.weight(alternative);
    return weight == null
        ? "none"
        : BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString();
  }

  private void compare(Expr now, Expr before) {
    if (now instanceof Expr.Repeat
        && before instanceof Expr.Repeat
        && isLazy(now) != isLazy(before)) {
      add(now, List.of(), "made " + text(before) + (isLazy(now) ? " non-greedy" : " greedy"));
    }
    if (!now.getClass().equals(before.getClass())) {
      return;
    } else if (now instanceof Expr.Repeat) {
      compareLookaheads(now, now.children().get(0), before.children().get(0));
    }
    int[] partners = partners(now.children(), before.children());
    if (now instanceof Expr.Choice) {
      compareOrder(now.children(), partners);
    }
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] >= 0) {
        if (now instanceof Expr.Choice) {
          compareLookaheads(
              now.children().get(i), now.children().get(i), before.children().get(partners[i]));
          compareMarks(now.children().get(i), before.children().get(partners[i]));
        }
        compare(now.children().get(i), before.children().get(partners[i]));
      }
    }
  }

  /**
   * For each of the current parts, the index of the same or the most similar earlier one, or -1.
   */
  private int[] partners(List<Expr> now, List<Expr> before) {
    int[] partners = new int[now.size()];
    List<Integer> shapes = new ArrayList<>(baseline.of(before));
    for (int i = 0; i < partners.length; i++) {
      partners[i] = shapes.indexOf(today.of(now.get(i)));
      if (partners[i] >= 0) {
        shapes.set(partners[i], -1);
      }
    }
    for (int i = 0; i < partners.length; i++) {
      double best = partners[i] < 0 ? RuleDiff.SIMILAR : 1;
      for (int j = 0;
          best < 1 && j < before.size() && now.size() <= RuleDiff.MOST_PAIRS / before.size();
          j++) {
        double likeness =
            shapes.get(j) < 0
                ? 0
                : NearNames.likeness(today.leaves(now.get(i)), baseline.leaves(before.get(j)));
        partners[i] = likeness > best ? j : partners[i];
        best = Math.max(best, likeness);
      }
      if (partners[i] >= 0) {
        shapes.set(partners[i], -1);
      }
    }
    return partners;
  }

  /** The longest run that keeps its order stayed, and so the fewest have moved. */
  private void compareOrder(List<Expr> alternatives, int[] partners) {
    int[] kept = new int[partners.length];
    for (int i = 0; i < partners.length; i++) {
      for (int j = 0; j < i; j++) {
        kept[i] = partners[j] < partners[i] ? Math.max(kept[i], kept[j]) : kept[i];
      }
      kept[i] += partners[i] < 0 ? 0 : 1;
    }
    int wanted = Arrays.stream(kept).max().orElse(0);
    int below = Integer.MAX_VALUE;
    for (int i = partners.length - 1; i >= 0; i--) {
      if (partners[i] >= 0 && kept[i] == wanted && partners[i] < below) {
        wanted--;
        below = partners[i];
      } else if (partners[i] >= 0) {
        addMove(alternatives, partners, i);
      }
    }
  }

  private void addMove(List<Expr> alternatives, int[] partners, int moved) {
    int[] passed =
        IntStream.range(0, partners.length)
            .filter(i -> partners[i] >= 0 && (i < moved) != (partners[i] < partners[moved]))
            .toArray();
    boolean up = passed[passed.length - 1] > moved;
    int next =
        Arrays.stream(passed).filter(i -> i > moved).findFirst().orElse(passed[passed.length - 1]);
    add(
        alternatives.get(moved),
        Arrays.stream(passed).mapToObj(alternatives::get).toList(),
        "moved "
            + text(alternatives.get(moved))
            + (up ? " before " : " after ")
            + text(alternatives.get(next)));
  }

  private void compareLookaheads(Expr anchor, Expr now, Expr before) {
    String words = choices == null ? null : choices.lookahead(now, before);
    if (words != null) {
      add(anchor, List.of(), words);
    }
  }

  private void compareMarks(Expr now, Expr before) {
    if (isRight(now) != isRight(before)) {
      add(
          now,
          List.of(),
          isRight(now)
              ? "added <assoc=right> to " + text(before)
              : "removed <assoc=right> from " + text(now));
    }
    if (choices == null
        && !label(now).isEmpty()
        && !label(before).isEmpty()
        && !label(now).equals(label(before))) {
      add(
          now,
          List.of(),
          "changed the label of " + text(now) + " from " + label(before) + " to " + label(now));
    }
  }

  private void add(Expr anchor, List<Expr> rivals, String words) {
    changes.add(Change.ofPreference(rule, anchor, rivals, words));
  }

  private static boolean isLazy(Expr repeat) {
    return LAZY.matcher(repeat.span().text()).find();
  }

  private static boolean isRight(Expr alternative) {
    return RIGHT.matcher(alternative.span().text()).lookingAt();
  }

  /** The span of a sequence takes in its label, and that of a single item ends before it. */
  private static String label(Expr alternative) {
    Span span = alternative.span();
    String source = span.source().text();
    Matcher inside = LABEL.matcher(span.text());
    Matcher after = NEXT_LABEL.matcher(source).region(span.end(), source.length());
    return inside.find() ? inside.group(1) : after.lookingAt() ? after.group(1) : "";
  }

  /** Without the marks around it. */
  private static String text(Expr expr) {
    String bare =
        LABEL.matcher(RIGHT.matcher(expr.span().text()).replaceFirst("")).replaceFirst("");
    return bare.isBlank()
        ? "the empty alternative"
        : Visible.shortened(bare.strip().replaceAll("\\s+", " "), LONGEST);
  }
}
