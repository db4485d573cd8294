package dev.cyk.notation.antlr;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * Cuts each way through a predicate or an action out of the parser rules. What still derives, no
 * code of the grammar's can refuse.
 */
final class CodeFreeRules {
  private CodeFreeRules() {}

  static Grammar of(Grammar lowered, List<GrammarAST> written) {
    List<Rule> rules = new ArrayList<>();
    for (GrammarAST tree : written) {
      Rule rule = Objects.requireNonNull(lowered.rule(tree.getChild(0).getText()));
      List<Span> acting = new ArrayList<>();
      for (GrammarAST alternative : tree.getNodesWithType(ANTLRParser.ALT)) {
        if (acts(alternative)) {
          acting.add(GrammarFile.of(tree).span(alternative));
        }
      }
      boolean initOrAfter =
          tree.getAllChildrenWithType(ANTLRParser.AT).stream().anyMatch(CodeFreeRules::acts);
      rules.add(rule.withBody(initOrAfter ? nothing(rule.body()) : cut(rule.body(), acting)));
    }
    return lowered.withRules(rules);
  }

  private static boolean acts(GrammarAST node) {
    return node.getAllChildrenWithType(ANTLRParser.ACTION).stream()
        .anyMatch(action -> !action.getText().matches("\\{\\s*}"));
  }

  /** Lowering drops actions, so an alternative that has one is known by its place. */
  private static Expr cut(Expr expr, List<Span> acting) {
    Span at = expr.span();
    boolean code =
        expr instanceof Expr.Guard
            || acting.stream()
                .anyMatch(span -> span.start() <= at.start() && at.end() <= span.end());
    return code ? nothing(expr) : expr.mapChildren(child -> cut(child, acting));
  }

  private static Expr nothing(Expr instead) {
    return new Expr.Choice(List.of(), instead.span());
  }
}
