package dev.cyk.lexing;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.regular.Differences;
import dev.cyk.text.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the kinds of token that a grammar's rules use, and the rules that are made of tokens. */
final class TokenKinds {
  static final int WIDE = 32;

  private final Grammar grammar;
  private final LetterCase letterCase;
  private final List<TokenKind> kinds = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final IdentityHashMap<Expr, Integer> ofLeaf = new IdentityHashMap<>();
  private final Map<String, Integer> ofRule = new HashMap<>();
  private final Set<String> lexical = new HashSet<>();
  private final Set<String> syntactic = new HashSet<>();
  private final Deque<Rule> pending = new ArrayDeque<>();

  /** Takes the names of the rules that the ignored text is made of. */
  TokenKinds(Grammar grammar, List<String> ignoredRules, LetterCase letterCase) {
    this.grammar = grammar;
    this.letterCase = letterCase;
    List<String> lexicalRoots = new ArrayList<>(ignoredRules);
    for (Rule rule : grammar.rules()) {
      if (isToken(rule)) {
        lexicalRoots.add(rule.name());
      }
    }
    grammar.reachableFrom(lexicalRoots).forEach(rule -> lexical.add(rule.name()));
    Set<String> parts = new HashSet<>(lexical);
    // What a token or an excluded part uses is made of tokens only if other rules use it too.
    for (Rule rule : grammar.rules()) {
      rule.body().walk(expr -> excludedRules(expr, parts));
    }
    for (Rule rule : grammar.rules()) {
      if (rule.isAuthored() && !parts.contains(rule.name())) {
        use(rule);
      }
    }
    while (!pending.isEmpty()) {
      collect(pending.remove().body());
    }
  }

  List<TokenKind> all() {
    return kinds;
  }

  /** Whether a rule is made of tokens. */
  boolean isSyntactic(Rule rule) {
    return syntactic.contains(rule.name());
  }

  /** The kind of a token rule that other rules use, else null. */
  @Nullable Integer of(Rule rule) {
    return ofRule.get(rule.name());
  }

  /** The kind of a part of a syntactic rule that is one token, else null. */
  @Nullable Integer of(Expr expr) {
    return ofLeaf.get(expr);
  }

  /** Whether a rule's literals are whole tokens, as opposed to the {@code 'u'} of an escape. */
  boolean hasWholeLiterals(Rule rule) {
    return !lexical.contains(rule.name()) || (of(rule) != null && isKeywords(rule));
  }

  private static boolean isKeywords(Rule rule) {
    return rule.alternatives().stream().allMatch(Expr.Literal.class::isInstance);
  }

  /** Whether all kinds are literals, and some are words. */
  boolean areWords() {
    return kinds.stream().allMatch(TokenKind::isLiteral)
        && kinds.stream().anyMatch(kind -> kind.origin() == TokenKind.Origin.WORD);
  }

  private void excludedRules(Expr expr, Set<String> names) {
    if (expr instanceof Expr.Difference difference && isOneToken(difference)) {
      grammar
          .reachableFrom(references(difference.excluded()))
          .forEach(rule -> names.add(rule.name()));
    }
  }

  static List<String> references(Expr expr) {
    List<String> names = new ArrayList<>();
    expr.walk(
        part -> {
          if (part instanceof Expr.Reference use) {
            names.add(use.name());
          }
        });
    return names;
  }

  private void use(Rule rule) {
    if (!isToken(rule)) {
      if (syntactic.add(rule.name())) {
        pending.add(rule);
      }
    } else if (!ofRule.containsKey(rule.name())) {
      Expr spelling = new Expr.Reference(rule.name(), rule.span());
      ofRule.put(rule.name(), kinds.size());
      kinds.add(
          new TokenKind(
              rule.name(),
              spelling,
              isKeywords(rule) ? TokenKind.Origin.KEYWORDS : TokenKind.Origin.RULE));
    }
  }

  private void collect(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      if (!literal.text().isEmpty()) {
        ofLeaf.put(expr, literalKind(literal));
      }
    } else if (expr instanceof Expr.Reference use) {
      Rule rule = grammar.rule(use.name());
      if (rule != null) {
        use(rule);
      }
    } else if (expr instanceof Expr.CharClass set) {
      ofLeaf.put(expr, classKind(set));
    } else if (expr instanceof Expr.Difference difference && isOneToken(difference)) {
      // The base stays a kind, or an excluded word would be cut into pieces that are not excluded.
      collect(difference.base());
      IntSet bases = bases(difference);
      ofLeaf.put(expr, kinds.size());
      kinds.add(
          new TokenKind(
              ExprPrinter.print(expr), letterCase.apply(expr), TokenKind.Origin.DIFFERENCE, bases));
    } else {
      expr.children().forEach(this::collect);
    }
  }

  private IntSet bases(Expr.Difference difference) {
    IntSet.Builder bases = new IntSet.Builder();
    for (Expr choice : Differences.choices(difference, grammar, TokenKinds::isToken)) {
      collect(choice);
      Integer kind = choice instanceof Expr.Reference use ? ofRule.get(use.name()) : of(choice);
      if (kind != null) {
        bases.add(kind, kind);
      }
    }
    return bases.build();
  }

  private int literalKind(Expr.Literal literal) {
    String key = (literal.ignoreCase() ? "i" : "s") + literal.text();
    Integer known = numbers.get(key);
    if (known != null) {
      return known;
    }
    TokenKind.Origin origin =
        Words.insides(literal.text()).isEmpty() ? TokenKind.Origin.LITERAL : TokenKind.Origin.WORD;
    return add(
        key, new TokenKind(Visible.quoted(literal.text()), letterCase.apply(literal), origin));
  }

  private int classKind(Expr.CharClass set) {
    IntSet members = set.codePoints();
    String key = members.size() == 1 ? "c" + members.first(0) : members.toString();
    Integer known = numbers.get(key);
    if (known != null) {
      return known;
    }
    return add(
        key,
        members.size() == 1
            ? new TokenKind(Visible.character(members.first(0)), set, TokenKind.Origin.LITERAL)
            : new TokenKind(
                ExprPrinter.print(set),
                set,
                members.size() > WIDE ? TokenKind.Origin.WIDE_CLASS : TokenKind.Origin.CLASS));
  }

  private int add(String key, TokenKind kind) {
    numbers.put(key, kinds.size());
    kinds.add(kind);
    return kinds.size() - 1;
  }

  /** From one token, the excluded part is taken as text: {@code NAME - ([Xx] 'ml')}. */
  private boolean isOneToken(Expr.Difference difference) {
    return Differences.choices(difference, grammar, TokenKinds::isToken).stream()
        .allMatch(
            choice ->
                choice instanceof Expr.Literal
                    || choice instanceof Expr.CharClass
                    || choice instanceof Expr.Reference);
  }

  private static boolean isToken(Rule rule) {
    return rule.kind() == Rule.Kind.TOKEN;
  }
}
