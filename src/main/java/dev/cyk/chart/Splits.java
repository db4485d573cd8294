package dev.cyk.chart;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a forest the ways in which a rule derives a substring, in the author's terms: helper
 * symbols are opened up, so a right side of any length comes whole. Not thread-safe.
 */
public final class Splits {
  /**
   * One symbol of a right side, over so many tokens.
   *
   * @param rule null for a terminal
   */
  public record Part(@Nullable Rule rule, int length) {}

  /** An alternative of the rule, and the parts that it cuts the substring into. */
  public record Split(Expr origin, List<Part> parts) {}

  /**
   * The splits of one node.
   *
   * @param complete false if there may be more
   */
  public record Found(List<Split> splits, boolean complete) {}

  /** A list of nodes still to read, each with the helper that it came out of. */
  private record Todo(int node, @Nullable Todo helper, @Nullable Todo next) {}

  /** A list of the parts read so far, the latest first. */
  private record Done(Part part, @Nullable Done before) {}

  private record Attempt(Expr origin, @Nullable Todo todo, @Nullable Done done) {}

  private final Forest forest;
  private final BinaryGrammar grammar;
  private long steps;

  /** Gets ready to take at most so many steps, over all the nodes that it is asked about. */
  public Splits(Forest forest, long steps) {
    this.forest = forest;
    this.steps = steps;
    grammar = forest.grammar();
  }

  /** At most so many splits of a rule's node. A turn of a repetition over nothing is left out. */
  public Found of(int node, int most) {
    if (steps <= 0) {
      return new Found(List.of(), false);
    }
    Deque<Attempt> attempts = new ArrayDeque<>();
    for (int link = forest.firstLink(node); link != Forest.NONE; link = forest.nextLink(link)) {
      attempts.add(new Attempt(forest.production(link).origin(), open(link, null, null), null));
    }
    List<Split> splits = new ArrayList<>();
    // Repeats count too, or a rule like a* a* a* could use up the steps of all the others.
    for (int finished = 0; finished < most && steps > 0 && !attempts.isEmpty(); steps--) {
      Attempt attempt = attempts.pop();
      Todo todo = attempt.todo();
      if (todo == null) {
        addUnlessKnown(new Split(attempt.origin(), parts(attempt.done())), splits);
        finished++;
      } else {
        advance(attempt, todo, attempts);
      }
    }
    splits.sort(Splits::byPlace);
    return new Found(splits, attempts.isEmpty());
  }

  private void advance(Attempt attempt, Todo todo, Deque<Attempt> attempts) {
    int symbol = forest.symbol(todo.node());
    int length = forest.length(todo.node());
    boolean terminal = grammar.isTerminal(symbol);
    if (terminal || grammar.isNamed(symbol)) {
      Done done =
          terminal && length == 0
              ? attempt.done()
              : new Done(new Part(terminal ? null : grammar.rule(symbol), length), attempt.done());
      attempts.push(new Attempt(attempt.origin(), todo.next(), done));
    } else if (!isInsideItself(todo)) {
      int first = forest.firstLink(todo.node());
      // The first link is tried first, since following first links always ends.
      for (int link = forest.nextLink(first);
          length > 0 && link != Forest.NONE;
          link = forest.nextLink(link)) {
        attempts.push(new Attempt(attempt.origin(), open(link, todo, todo.next()), attempt.done()));
        steps--;
      }
      attempts.push(new Attempt(attempt.origin(), open(first, todo, todo.next()), attempt.done()));
    }
  }

  private boolean isInsideItself(Todo todo) {
    int length = forest.length(todo.node());
    for (Todo outer = todo.helper();
        outer != null && forest.length(outer.node()) == length;
        outer = outer.helper()) {
      if (outer.node() == todo.node()) {
        return true;
      }
    }
    return false;
  }

  /** The link's nodes in front of the rest. */
  private @Nullable Todo open(int link, @Nullable Todo helper, @Nullable Todo rest) {
    Todo right =
        forest.right(link) == Forest.NONE ? rest : new Todo(forest.right(link), helper, rest);
    return forest.left(link) == Forest.NONE ? right : new Todo(forest.left(link), helper, right);
  }

  private static List<Part> parts(@Nullable Done last) {
    List<Part> parts = new ArrayList<>();
    for (Done done = last; done != null; done = done.before()) {
      parts.add(done.part());
    }
    Collections.reverse(parts);
    return parts;
  }

  private static void addUnlessKnown(Split split, List<Split> splits) {
    for (Split known : splits) {
      if (byPlace(known, split) == 0) {
        return;
      }
    }
    splits.add(split);
  }

  /** From the leftmost cut to the rightmost, and then as the alternatives are written. */
  private static int byPlace(Split a, Split b) {
    int shared = Math.min(a.parts().size(), b.parts().size());
    int order = 0;
    for (int i = 0; order == 0 && i < shared; i++) {
      order = a.parts().get(i).length() - b.parts().get(i).length();
    }
    order = order != 0 ? order : a.parts().size() - b.parts().size();
    order = order != 0 ? order : a.origin().span().start() - b.origin().span().start();
    for (int i = 0; order == 0 && i < shared; i++) {
      order = name(a.parts().get(i)).compareTo(name(b.parts().get(i)));
    }
    return order;
  }

  private static String name(Part part) {
    return part.rule() == null ? "" : part.rule().name();
  }
}
