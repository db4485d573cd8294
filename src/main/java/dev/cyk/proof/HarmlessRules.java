package dev.cyk.proof;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.proof.Inclusion.Side;
import dev.cyk.proof.certificate.Certificate;
import dev.cyk.proof.certificate.Certificate.Claim;
import dev.cyk.proof.checker.RuleChecker;
import dev.cyk.text.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edited rules that say what they said, whatever the other edits do. For that, tokens and
 * the other rules that both versions have count as letters, by their names.
 */
final class HarmlessRules {
  private static final long STEPS_PER_RULE = 50_000;

  private final Version earlier;
  private final Version current;
  private final RulePairs pairs;
  private final RulePairs back;
  private final SharedAlphabet alphabet;
  private final Budget budget;
  private final Letters letters = new Letters();

  HarmlessRules(SharedAlphabet alphabet, RulePairs pairs, Budget budget) {
    earlier = alphabet.earlier().version();
    current = alphabet.current().version();
    this.pairs = pairs;
    this.alphabet = alphabet;
    this.budget = budget;
    back = pairs.reversed();
  }

  /** The rules that the current start rule reaches, and whose text is new. */
  static List<Rule> edited(Version earlier, Version current, RulePairs pairs) {
    RulePairs back = pairs.reversed();
    List<Rule> edited = new ArrayList<>();
    for (Rule rule : current.reachable()) {
      int partner = back.partner(current.grammar().indexOf(rule.name()));
      if (rule.isAuthored()
          && rule.kind() != Rule.Kind.TOKEN
          && (partner < 0 || !readsTheSame(earlier.rule(partner), rule))) {
        edited.add(rule);
      }
    }
    return edited;
  }

  /** The text holds what the expression leaves out, such as brackets and labels. */
  private static boolean readsTheSame(Rule one, Rule other) {
    return one.body().span().text().equals(other.body().span().text())
        && readsTheSame(one.body(), other.body());
  }

  private static boolean readsTheSame(Expr one, Expr other) {
    if (one instanceof Expr.Repeat a && other instanceof Expr.Repeat b) {
      return a.min() == b.min() && a.max() == b.max() && readsTheSame(a.item(), b.item());
    }
    List<Expr> parts = one.children();
    boolean same =
        one.getClass() == other.getClass()
            && parts.size() == other.children().size()
            && (!parts.isEmpty() || ExprPrinter.print(one).equals(ExprPrinter.print(other)));
    for (int i = 0; same && i < parts.size(); i++) {
      same = readsTheSame(parts.get(i), other.children().get(i));
    }
    return same;
  }

  /** Adds each name as it is proved, since the budget may end the work. */
  void addTo(Set<String> harmless) {
    List<Rule> edited = edited(earlier, current, pairs);
    Set<String> doubtful = new HashSet<>();
    Set<String> extracted = new LinkedHashSet<>();
    for (Rule rule : edited) {
      int index = current.grammar().indexOf(rule.name());
      if (back.partner(index) >= 0) {
        boolean proved = isHarmless(back.partner(index), index);
        if (proved) {
          harmless.add(rule.name());
        }
        (proved ? extracted : doubtful).addAll(newRulesOf(rule));
      }
    }
    extracted.removeAll(doubtful);
    harmless.addAll(extracted);
  }

  /** The rules without a partner that a rule leads to, through such rules only. */
  private Set<String> newRulesOf(Rule user) {
    Set<String> names = new LinkedHashSet<>();
    List<Rule> open = new ArrayList<>(List.of(user));
    for (int next = 0; next < open.size(); next++) {
      for (int used : uses(current, open.get(next))) {
        if (back.partner(used) < 0 && names.add(current.rule(used).name())) {
          open.add(current.rule(used));
        }
      }
    }
    open.stream().filter(rule -> !rule.isAuthored()).forEach(rule -> names.remove(rule.name()));
    return names;
  }

  private boolean isHarmless(int before, int after) {
    if (earlier.makesTokens(before)
        || current.makesTokens(after)
        || hasUnseenParts(earlier, pairs, before)
        || hasUnseenParts(current, back, after)) {
      return false;
    }
    Set<Integer> open = inlined(before, after);
    open.add(after);
    Side one = new Side(earlier, lettersOf(earlier, true, open));
    Side other = new Side(current, lettersOf(current, false, open));
    return includes(one, other, pairs, new Claim(before, after))
        && includes(other, one, back, new Claim(after, before));
  }

  /** Whether a rule has any, or one that may have been inlined in it or extracted from it. */
  private static boolean hasUnseenParts(Version version, RulePairs partners, int rule) {
    return version.withUnseenParts().stream()
        .anyMatch(other -> other == rule || partners.partner(other) < 0);
  }

  private boolean includes(Side left, Side right, RulePairs partners, Claim claim) {
    Certificate found = new Inclusion(left, right, partners, budget, STEPS_PER_RULE).prove(claim);
    if (found != null && !RuleChecker.confirms(found)) {
      throw Obstacle.unconfirmed();
    }
    return found != null;
  }

  /** The unedited rules that the edit uses more often or less often, by their current numbers. */
  private Set<Integer> inlined(int before, int after) {
    List<Integer> gone = new ArrayList<>();
    List<Integer> added = uses(current, current.rule(after));
    for (int used : uses(earlier, earlier.rule(before))) {
      if (!added.remove(Integer.valueOf(pairs.partner(used)))) {
        gone.add(pairs.partner(used));
      }
    }
    Set<Integer> inlined = new HashSet<>(gone);
    inlined.addAll(added);
    inlined.removeIf(
        rule ->
            rule < 0
                || back.partner(rule) < 0
                || current.withUnseenParts().get(rule)
                || !readsTheSame(
                    earlier.rule(back.partner(rule)).body(), current.rule(rule).body()));
    return inlined;
  }

  private static List<Integer> uses(Version version, Rule rule) {
    List<Integer> used = new ArrayList<>();
    rule.body()
        .walk(
            expr -> {
              if (expr instanceof Expr.Reference use) {
                used.add(version.grammar().indexOf(use.name()));
              }
            });
    used.removeIf(index -> index < 0);
    return used;
  }

  /**
   * In tokens mode a rule's own text makes tokens, so two are one only if they also have the same
   * texts. A lexer with its own rules defines them elsewhere, which is another edit.
   */
  private String name(Expr.Token token, boolean isEarlier) {
    TokenNaming naming = alphabet.naming();
    if (naming == null || !current.lexer().hasOwnRules()) {
      Side side = isEarlier ? alphabet.earlier() : alphabet.current();
      return token.label() + side.letters().apply(token);
    }
    return isEarlier ? naming.ifOnlyRenamed(token.label()) : token.label();
  }

  /** Takes the rules with partners that are not letters, by their current numbers. */
  private Function<Expr, @Nullable IntSet> lettersOf(
      Version version, boolean isEarlier, Set<Integer> open) {
    Function<Expr, @Nullable IntSet> plain = letters.ofCharacters(version);
    return expr -> {
      if (expr instanceof Expr.Token token && !version.lexer().readsCharacters()) {
        return letters.named("@" + name(token, isEarlier));
      }
      if (!(expr instanceof Expr.Reference use)) {
        return plain.apply(expr);
      }
      int rule = version.grammar().indexOf(use.name());
      if (rule < 0
          || version.rule(rule).kind() == Rule.Kind.HELPER
          || (isEarlier ? pairs : back).partner(rule) < 0) {
        return plain.apply(expr);
      }
      int now = isEarlier ? pairs.partner(rule) : rule;
      return open.contains(now) ? null : letters.named("<" + now);
    };
  }
}
