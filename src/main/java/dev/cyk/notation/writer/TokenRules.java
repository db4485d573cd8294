package dev.cyk.notation.writer;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lexer;
import dev.cyk.lexing.TokenDefinitions;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns sets of terminals into expressions that are read back as one token each. */
final class TokenRules {
  private final Lexer lexer;
  private final Map<IntSet, Expr> known = new HashMap<>();
  private final Map<Expr, Expr> named = new HashMap<>();
  private final Map<Integer, Expr> standIns = new HashMap<>();
  private final Set<String> standInTexts = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Set<String> roots = new HashSet<>();

  TokenRules(Lexer lexer) {
    this.lexer = lexer;
    TokenDefinitions definitions = lexer.definitions();
    if (definitions != null) {
      rules.addAll(definitions.rules().rules());
    }
  }

  Expr of(Expr.Token token) {
    return known.computeIfAbsent(
        token.terminals(),
        terminals -> {
          TokenDefinitions definitions = lexer.definitions();
          return use(
              definitions != null
                  ? oneToken(definitions.text().apply(terminals))
                  : standIn(terminals, token.span()));
        });
  }

  /** Notes that the rules of an expression are needed. */
  Expr use(Expr expr) {
    expr.walk(
        part -> {
          if (part instanceof Expr.Reference reference) {
            roots.add(reference.name());
          }
        });
    return expr;
  }

  /** The token rules that the expressions so far need. */
  List<Rule> needed() {
    return new Grammar(rules).reachableFrom(roots);
  }

  private Expr oneToken(Expr expr) {
    if (expr instanceof Expr.Difference less) {
      return new Expr.Difference(oneToken(less.base()), less.excluded(), expr.span());
    } else if (expr instanceof Expr.Choice) {
      return expr.mapChildren(this::oneToken);
    }
    boolean single =
        expr instanceof Expr.Reference
            || expr instanceof Expr.CharClass
            || (expr instanceof Expr.Literal literal
                && EbnfExpressions.pieces(literal).size() == 1);
    return single ? expr : name(expr);
  }

  private Expr name(Expr expr) {
    return named.computeIfAbsent(
        expr,
        body -> {
          boolean word =
              body instanceof Expr.Literal literal
                  && literal.text().chars().allMatch(Character::isLetter);
          String stem = word ? ((Expr.Literal) body).text().toUpperCase(Locale.ROOT) : "TOKEN";
          // No reader lets a name hold a line break, so this one is free; the file gets the stem.
          String name = stem + "\n" + named.size();
          rules.add(new Rule(name, body, body.span()));
          return new Expr.Reference(name, body.span());
        });
  }

  /** EBNF cannot say what a lexer with priorities and modes does, so names stand for its tokens. */
  private Expr standIn(IntSet terminals, Span span) {
    List<Expr> literals =
        terminals.stream()
            .mapToObj(terminal -> standIns.computeIfAbsent(terminal, t -> standIn(t, span)))
            .toList();
    return literals.size() == 1 ? oneToken(literals.get(0)) : name(new Expr.Choice(literals, span));
  }

  private Expr standIn(int terminal, Span span) {
    String name = lexer.describe(IntSet.of(terminal)).get(0).replace(' ', '_');
    String text =
        name.startsWith("'") && name.length() > 2 ? name.substring(1, name.length() - 1) : name;
    while (!standInTexts.add(text)) {
      text += "_";
    }
    return new Expr.Literal(text, false, span);
  }
}
