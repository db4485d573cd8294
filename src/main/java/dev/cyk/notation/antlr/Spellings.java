package dev.cyk.notation.antlr;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lexicon;
import dev.cyk.notation.antlr.RuleEffect.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.antlr.v4.tool.LexerGrammar;

/**
 * Works out the texts of each token type from a lexer's rules.
 *
 * <p>A rule with {@code more} hands its text on, so a token is spelt as all that may have been kept
 * on the way to its mode, and then its own rule. A helper rule for each such mode derives the
 * former.
 */
final class Spellings {
  private final LexerRules lexer;
  private final LexerLowering lowering;
  private final Map<String, Rule> written = new LinkedHashMap<>();
  private final List<RuleEffect> effects = new ArrayList<>();

  /** For each mode, the rules with {@code more} that lead to it. */
  private final Map<String, List<RuleEffect>> keptInto = new LinkedHashMap<>();

  Spellings(LexerRules lexer) {
    this.lexer = lexer;
    this.lowering = new LexerLowering(lexer.grammar());
  }

  Lexicon lexicon() {
    for (var tree : lexer.rules()) {
      Rule rule = lowering.lower(tree);
      written.put(rule.name(), rule);
    }
    for (var rule : lexer.grammar().rules.values()) {
      if (!rule.isFragment()) {
        effects.add(RuleEffect.of(rule, lexer.grammar()));
      }
    }
    for (RuleEffect effect : effects) {
      if (effect.outcome() == Outcome.MORE) {
        for (String mode : modesAfter(effect)) {
          keptInto.computeIfAbsent(mode, unused -> new ArrayList<>()).add(effect);
        }
      }
    }

    Map<Integer, List<Expr>> texts = new TreeMap<>();
    List<Expr> skipped = new ArrayList<>();
    for (RuleEffect effect : effects) {
      if (effect.outcome() == Outcome.UNSEEN) {
        skipped.add(text(effect));
      } else if (effect.outcome() == Outcome.TOKEN && effect.type() > 0) {
        texts.computeIfAbsent(effect.type(), unused -> new ArrayList<>()).add(text(effect));
      }
    }
    Map<Integer, Expr> spellings = new TreeMap<>();
    texts.forEach((type, list) -> spellings.put(type, Expr.choice(list, list.get(0).span())));
    List<Rule> rules = new ArrayList<>(written.values());
    keptInto.forEach((mode, kept) -> rules.add(keptText(mode, kept)));
    return new Lexicon(
        new Grammar(rules), Collections.unmodifiableMap(spellings), List.copyOf(skipped));
  }

  /** A rule's text, after whatever was kept before it. */
  private Expr text(RuleEffect effect) {
    Rule rule = written.get(effect.rule().name);
    Expr own =
        rule == null
            ? lowering.literalOf(effect.rule(), lexer.place())
            : new Expr.Reference(rule.name(), rule.span());
    String mode = effect.rule().mode;
    return keptInto.containsKey(mode)
        ? new Expr.Sequence(
            List.of(new Expr.Reference(helperName(mode), own.span()), own), own.span())
        : own;
  }

  private Rule keptText(String mode, List<RuleEffect> kept) {
    List<Expr> alternatives = new ArrayList<>();
    if (mayBeginToken(mode, kept)) {
      alternatives.add(new Expr.Sequence(List.of(), lexer.place()));
    }
    kept.forEach(effect -> alternatives.add(text(effect)));
    return new Rule(
        helperName(mode),
        Expr.choice(alternatives, lexer.place()),
        lexer.place(),
        Rule.Kind.HELPER);
  }

  /**
   * Whether the lexer can be in a mode with nothing kept. Code may enter a mode that no rule does.
   */
  private boolean mayBeginToken(String mode, List<RuleEffect> kept) {
    return mode.equals(LexerGrammar.DEFAULT_MODE_NAME)
        || kept.stream().allMatch(effect -> effect.rule().mode.equals(mode))
        || effects.stream()
            .anyMatch(
                effect -> effect.outcome() != Outcome.MORE && modesAfter(effect).contains(mode));
  }

  private Set<String> modesAfter(RuleEffect effect) {
    String next = effect.nextMode();
    if (next != null) {
      return Set.of(next);
    }
    Set<String> onStack = new TreeSet<>(Set.of(LexerGrammar.DEFAULT_MODE_NAME));
    for (RuleEffect other : effects) {
      if (other.pushes()) {
        onStack.add(other.rule().mode);
      }
    }
    return onStack;
  }

  private static String helperName(String mode) {
    return "more:" + mode;
  }
}
