package dev.cyk.defect;

import dev.cyk.chart.Acceptor;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.run.Guarded;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Span;
import dev.cyk.tree.OwnParser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * ANTLR lets the input end only after a rule that no rule uses. So where a start rule recurs, its
 * parser may meet the end of the input in a decision that has no way out for it.
 */
final class RecurringStart {
  /** Among the first tokens of what can be empty. No token has this type. */
  private static final IntSet EMPTY_STRING = IntSet.of(0);

  private final Acceptor acceptor;
  private final Grammar grammar;
  private final int endOfInput;
  private final Map<String, IntSet> first = new HashMap<>();
  private final Map<String, IntSet> follow = new HashMap<>();
  private final Deque<String> pending = new ArrayDeque<>();

  RecurringStart(Acceptor acceptor) {
    this.acceptor = acceptor;
    grammar = acceptor.language().grammar();
    endOfInput = acceptor.language().lexer().endOfInput();
  }

  /** A witness says most, but only short ones can be tried, and not on the generated code. */
  Optional<Diagnostic> find() {
    Rule start = acceptor.startRule();
    Set<String> used = new HashSet<>();
    for (Rule rule : grammar.rules()) {
      rule.body()
          .walk(
              expr -> {
                if (expr instanceof Expr.Reference use) {
                  used.add(use.name());
                }
              });
    }
    if (!used.contains(start.name())) {
      return Optional.empty();
    }
    Optional<String> refused =
        acceptor.language().lexer() instanceof OwnParser.Holder holder
            ? Guarded.attempt(() -> RefusedSentence.find(acceptor, holder.parser()))
                .flatMap(found -> found)
            : Optional.empty();
    return refused
        .map(
            sentence ->
                warning(start.span(), "refuses " + sentence + ", a sentence of the grammar"))
        .or(
            () ->
                Optional.ofNullable(trap(start, used))
                    .map(trap -> warning(trap.span(), "can refuse a sentence that ends here")));
  }

  private Diagnostic warning(Span place, String effect) {
    String start = acceptor.startRule().name();
    return Diagnostic.warning(
        place,
        "the start rule " + start + " recurs and has no EOF, so ANTLR's parser " + effect,
        "start from a rule that no other uses, such as: whole : " + start + " EOF ;");
  }

  private @Nullable Expr trap(Rule start, Set<String> used) {
    for (Rule rule : grammar.rules()) {
      first.put(rule.name(), IntSet.EMPTY);
      follow.put(rule.name(), used.contains(rule.name()) ? IntSet.EMPTY : IntSet.of(endOfInput));
    }
    for (List<Map<String, IntSet>> before = List.of(); !before.equals(List.of(first, follow)); ) {
      before = List.of(Map.copyOf(first), Map.copyOf(follow));
      for (Rule rule : grammar.rules()) {
        first.put(rule.name(), first(rule.body()));
        addFollow(rule.body(), follow.getOrDefault(rule.name(), IntSet.EMPTY));
      }
    }
    Set<String> seen = new HashSet<>();
    for (pending.add(start.name()); !pending.isEmpty(); ) {
      Rule rule = grammar.rule(pending.pop());
      if (rule != null && seen.add(rule.name())) {
        IntSet after = follow.getOrDefault(rule.name(), IntSet.EMPTY);
        Expr trap = after.contains(endOfInput) ? null : trapAtEnd(rule.body(), after);
        if (trap != null) {
          return trap;
        }
      }
    }
    return null;
  }

  /** Looks in an expression with which the input can end, given the tokens that may follow it. */
  private @Nullable Expr trapAtEnd(Expr expr, IntSet after) {
    if (expr instanceof Expr.Reference use) {
      pending.add(use.name());
    } else if (expr instanceof Expr.Repeat repeat) {
      return after.isEmpty() ? expr : trapAtEnd(repeat.item(), afterItem(repeat, after));
    } else if (expr instanceof Expr.Choice) {
      // With nothing to follow, an alternative that has ended drops out of the prediction. If one
      // token decides, the generated switch has no case for the end.
      boolean oneTokenDecides = areDisjoint(expr.children(), after);
      if (oneTokenDecides ? first(expr).contains(0) : after.isEmpty()) {
        return expr;
      }
    }
    IntSet next = after;
    for (int index = expr.children().size() - 1; index >= 0; index--) {
      Expr child = expr.children().get(index);
      Expr trap = trapAtEnd(child, next);
      if (trap != null || (expr instanceof Expr.Sequence && !first(child).contains(0))) {
        return trap;
      }
      next = expr instanceof Expr.Sequence ? before(child, next) : next;
    }
    return null;
  }

  private boolean areDisjoint(List<Expr> alternatives, IntSet after) {
    IntSet seen = IntSet.EMPTY;
    for (Expr alternative : alternatives) {
      IntSet begins = before(alternative, after);
      if (!begins.intersection(seen).isEmpty()) {
        return false;
      }
      seen = seen.union(begins);
    }
    return true;
  }

  private IntSet first(Expr expr) {
    if (expr instanceof Expr.Token token) {
      return token.terminals();
    } else if (expr instanceof Expr.Reference use) {
      return first.getOrDefault(use.name(), IntSet.EMPTY);
    } else if (expr instanceof Expr.Repeat repeat) {
      return first(repeat.item()).union(repeat.min() == 0 ? EMPTY_STRING : IntSet.EMPTY);
    }
    IntSet tokens = expr instanceof Expr.Choice ? IntSet.EMPTY : EMPTY_STRING;
    for (Expr child : expr.children()) {
      if (expr instanceof Expr.Choice) {
        tokens = tokens.union(first(child));
      } else if (tokens.contains(0)) {
        tokens = tokens.minus(EMPTY_STRING).union(first(child));
      }
    }
    return tokens;
  }

  private void addFollow(Expr expr, IntSet after) {
    if (expr instanceof Expr.Reference use) {
      follow.merge(use.name(), after, IntSet::union);
    }
    IntSet next = expr instanceof Expr.Repeat repeat ? afterItem(repeat, after) : after;
    for (int index = expr.children().size() - 1; index >= 0; index--) {
      Expr child = expr.children().get(index);
      addFollow(child, next);
      next = expr instanceof Expr.Sequence ? before(child, next) : next;
    }
  }

  private IntSet afterItem(Expr.Repeat repeat, IntSet after) {
    return repeat.max() > 1 ? after.union(before(repeat.item(), after)) : after;
  }

  /** The tokens that can come next before an expression, given those after it. */
  private IntSet before(Expr expr, IntSet after) {
    IntSet tokens = first(expr);
    return tokens.contains(0) ? tokens.minus(EMPTY_STRING).union(after) : tokens;
  }
}
