package dev.cyk.notation.antlr;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.automata.LexerATNFactory;
import org.antlr.v4.misc.CharSupport;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.TerminalAST;

/**
 * Lexer rules as rules over characters. A non-greedy loop becomes a plain one and {@code EOF} the
 * empty string, so a rule may derive more than the lexer takes, but never less.
 */
final class LexerLowering extends RuleLowering {
  /** Asked for the characters of each atom, so that escapes, properties and case are ANTLR's. */
  private final LexerATNFactory factory;

  LexerLowering(LexerGrammar grammar) {
    factory = new LexerATNFactory(grammar);
  }

  Rule lower(GrammarAST rule) {
    String name = rule.getChild(0).getText();
    factory.setCurrentRuleName(name);
    return new Rule(name, body(rule), GrammarFile.nameOf(rule), Rule.Kind.TOKEN);
  }

  /** The text of a rule that ANTLR added for a literal of the parser rules. */
  Expr literalOf(org.antlr.v4.tool.Rule added, Span grammar) {
    factory.setCurrentRuleName(added.name);
    GrammarAST literal =
        (GrammarAST) added.ast.getFirstDescendantWithType(ANTLRParser.STRING_LITERAL);
    return atom(literal, grammar);
  }

  @Override
  Expr atom(GrammarAST node, Span span) {
    return switch (node.getType()) {
      case ANTLRParser.STRING_LITERAL -> literal((TerminalAST) node, span);
      case ANTLRParser.LEXER_CHAR_SET ->
          new Expr.CharClass(characters(factory.charSetLiteral(node).left), span);
      case ANTLRParser.RANGE ->
          new Expr.CharClass(characters(factory.range(child(node, 0), child(node, 1)).left), span);
      case ANTLRParser.WILDCARD -> new Expr.CharClass(IntSet.ALL_CODE_POINTS, span);
      case ANTLRParser.NOT -> {
        GrammarAST set = child(node, 0);
        ATNState excluded = factory.set(set, List.of(set.getChildrenAsArray()), true).left;
        yield new Expr.CharClass(IntSet.ALL_CODE_POINTS.minus(characters(excluded)), span);
      }
      default ->
          node.getText().equals("EOF")
              ? new Expr.Sequence(List.of(), span)
              : new Expr.Reference(node.getText(), span);
    };
  }

  private Expr literal(TerminalAST node, Span span) {
    String text = CharSupport.getStringFromGrammarStringLiteral(node.getText());
    boolean ignoreCase = factory.currentRule.caseInsensitive;
    if (!ignoreCase || text.chars().allMatch(c -> c < 0x80)) {
      return new Expr.Literal(text, ignoreCase && text.chars().anyMatch(Character::isLetter), span);
    }
    List<Expr> letters = new ArrayList<>();
    ATNState state = factory.stringLiteral(node).left;
    for (; state.getNumberOfTransitions() > 0; state = state.transition(0).target) {
      letters.add(new Expr.CharClass(characters(state), span));
    }
    return Expr.sequence(letters, span);
  }

  private static IntSet characters(ATNState state) {
    IntSet.Builder set = new IntSet.Builder();
    for (Interval interval : state.transition(0).label().getIntervals()) {
      set.add(interval.a, interval.b);
    }
    return set.build();
  }
}
