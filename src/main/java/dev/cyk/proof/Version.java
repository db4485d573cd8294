package dev.cyk.proof;

import dev.cyk.chart.Acceptor;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.regular.Automata;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Limits;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the two grammars, seen from its start rule. */
final class Version {
  private final Acceptor acceptor;
  private final Automata automata;
  private final List<Rule> reachable;
  private final Expr startWithoutEnd;
  private boolean endsAtEnd;
  private boolean hasPredicates;
  private @Nullable BitSet withUnseenParts;
  private @Nullable String prose;
  private @Nullable String undefined;

  /** Whether some of it became automata, in which an undefined rule leaves no trace. */
  private boolean isCompiled;

  Version(Acceptor acceptor, Limits limits) {
    this.acceptor = acceptor;
    automata = new Automata(grammar(), limits);
    List<String> start = List.of(acceptor.startRule().name());
    reachable = grammar().reachableFrom(start);
    startWithoutEnd = withoutEnd(acceptor.startRule().body());
    Grammar written = acceptor.language().written();
    for (Rule rule : written.equals(grammar()) ? reachable : written.reachableFrom(start)) {
      isCompiled |= rule.kind() == Rule.Kind.TOKEN;
      rule.body().walk(expr -> inspect(expr, rule, written));
    }
  }

  private void inspect(Expr expr, Rule rule, Grammar written) {
    hasPredicates |= expr instanceof Expr.Guard;
    isCompiled |= expr instanceof Expr.Difference;
    if (prose == null && expr instanceof Expr.Prose) {
      prose = "rule " + Visible.text(rule.name()) + " is described in words";
    } else if (undefined == null
        && expr instanceof Expr.Reference use
        && written.rule(use.name()) == null) {
      undefined = "rule " + Visible.text(use.name()) + " is not defined";
    }
  }

  /** Only whole inputs are judged, so an {@code EOF} that comes last of all says nothing. */
  private Expr withoutEnd(Expr expr) {
    if (expr instanceof Expr.Token token
        && lexer().endOfInput() >= 0
        && token.terminals().equals(IntSet.of(lexer().endOfInput()))) {
      endsAtEnd = true;
      return new Expr.Sequence(List.of(), expr.span());
    } else if (expr instanceof Expr.Sequence sequence && !sequence.items().isEmpty()) {
      List<Expr> items = new ArrayList<>(sequence.items());
      items.add(withoutEnd(items.remove(items.size() - 1)));
      return new Expr.Sequence(items, expr.span());
    }
    return expr instanceof Expr.Choice || (expr instanceof Expr.Repeat repeat && repeat.max() == 1)
        ? expr.mapChildren(this::withoutEnd)
        : expr;
  }

  Acceptor acceptor() {
    return acceptor;
  }

  Grammar grammar() {
    return acceptor.language().grammar();
  }

  Lexer lexer() {
    return acceptor.language().lexer();
  }

  Rule rule(int index) {
    return grammar().rules().get(index);
  }

  List<Rule> reachable() {
    return reachable;
  }

  /** What the start rule reaches that has no exact meaning, as a clause. */
  @Nullable String gap() {
    return prose != null ? prose : isCompiled ? undefined : null;
  }

  boolean hasPredicates() {
    return hasPredicates;
  }

  /** The start rule's body, which accepts the same texts. Its number follows those of the rules. */
  Expr startWithoutEnd() {
    return startWithoutEnd;
  }

  /** Whether {@link #startWithoutEnd} has left anything out. */
  boolean endsAtEnd() {
    return endsAtEnd;
  }

  /**
   * The rules that do more than their derivations show. A literal makes a token even in a branch
   * that derives nothing, a difference has taken in the rules that it names, and of two literals
   * for one text the first in the file makes the token.
   */
  BitSet withUnseenParts() {
    BitSet rules = withUnseenParts;
    if (rules == null) {
      rules = new BitSet();
      BinaryGrammar binary = acceptor.grammar();
      for (Production production : binary.productions()) {
        if (!lexer().readsCharacters() && !binary.productive().covers(production)) {
          rules.set(binary.owner(production.head()));
        }
      }
      IntSet rivals = literalsForOneText();
      for (Rule rule : acceptor.language().written().rules()) {
        int index = grammar().indexOf(rule.name());
        if (index >= 0 && rule.kind() != Rule.Kind.TOKEN && hasUnseenPart(rule.body(), rivals)) {
          rules.set(index);
        }
      }
      withUnseenParts = rules;
    }
    return rules;
  }

  private static boolean hasUnseenPart(Expr expr, IntSet rivals) {
    boolean found =
        expr instanceof Expr.Difference
            || (expr instanceof Expr.Repeat repeat && repeat.max() == 0)
            || (expr instanceof Expr.Token token && token.terminals().overlaps(rivals));
    for (int i = 0; !found && i < expr.children().size(); i++) {
      found = hasUnseenPart(expr.children().get(i), rivals);
    }
    return found;
  }

  /** The terminals that a generator made of literals which match the same text. */
  private IntSet literalsForOneText() {
    Map<String, Integer> byText = new HashMap<>();
    IntSet.Builder rivals = new IntSet.Builder();
    for (Map.Entry<Integer, Expr> spelling : lexer().lexicon().spellings().entrySet()) {
      if (lexer().hasOwnRules() && spelling.getValue() instanceof Expr.Literal literal) {
        String text =
            literal.ignoreCase()
                ? literal.text().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)
                : literal.text();
        Integer first = byText.putIfAbsent(text, spelling.getKey());
        if (first != null) {
          rivals.add(IntSet.of(first, spelling.getKey()));
        }
      }
    }
    return rivals.build();
  }

  /** Whether a rule is a token or is used by one, where even its brackets may decide. */
  boolean makesTokens(int rule) {
    Grammar written = acceptor.language().written();
    List<String> tokens =
        Stream.concat(grammar().rules().stream(), written.rules().stream())
            .filter(one -> one.kind() == Rule.Kind.TOKEN)
            .map(Rule::name)
            .toList();
    String name = rule(rule).name();
    return tokens.contains(name)
        || written.reachableFrom(tokens).stream().anyMatch(part -> part.name().equals(name));
  }

  boolean isRegular(int rule) {
    return automata.isRegular(rule < grammar().rules().size() ? rule : acceptor.start());
  }
}
