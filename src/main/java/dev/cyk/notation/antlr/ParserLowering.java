package dev.cyk.notation.antlr;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LeftRecursiveRule;
import org.antlr.v4.tool.ast.GrammarAST;

/** Parser rules as rules over token numbers. */
final class ParserLowering extends RuleLowering {
  private final org.antlr.v4.tool.Grammar checked;
  private final TokenNames names;

  ParserLowering(org.antlr.v4.tool.Grammar checked, TokenNames names) {
    this.checked = checked;
    this.names = names;
  }

  Grammar lower(List<GrammarAST> written) {
    List<Rule> rules = new ArrayList<>();
    for (GrammarAST rule : written) {
      String name = rule.getChild(0).getText();
      Rule.Kind kind =
          checked.getRule(name) instanceof LeftRecursiveRule
              ? Rule.Kind.OPERATORS
              : Rule.Kind.PLAIN;
      rules.add(new Rule(name, body(rule), GrammarFile.nameOf(rule), kind));
    }
    return new Grammar(rules);
  }

  @Override
  Expr atom(GrammarAST node, Span span) {
    return switch (node.getType()) {
      case ANTLRParser.RULE_REF -> new Expr.Reference(node.getText(), span);
      case ANTLRParser.WILDCARD -> new Expr.Token(names.all(), ".", span);
      case ANTLRParser.NOT -> negation(child(node, 0).getChildrenAsArray(), span);
      default -> new Expr.Token(terminal(node), Visible.text(node.getText()), span);
    };
  }

  private Expr negation(GrammarAST[] members, Span span) {
    IntSet.Builder excluded = new IntSet.Builder();
    StringJoiner label =
        members.length == 1 ? new StringJoiner("", "~", "") : new StringJoiner(" | ", "~(", ")");
    for (GrammarAST member : members) {
      excluded.add(terminal(member));
      label.add(Visible.text(member.getText()));
    }
    return new Expr.Token(names.all().minus(excluded.build()), label.toString(), span);
  }

  private IntSet terminal(GrammarAST node) {
    String name = node.getText();
    int terminal = name.equals("EOF") ? names.endOfInput() : checked.getTokenType(name);
    return IntSet.range(terminal, terminal);
  }
}
