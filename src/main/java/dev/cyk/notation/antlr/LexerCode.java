package dev.cyk.notation.antlr;

import dev.cyk.text.Span;
import java.util.BitSet;
import java.util.Map;
import java.util.regex.Pattern;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.ActionAST;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.PredAST;
import org.jspecify.annotations.Nullable;

/**
 * Why a lexer's tokens cannot be told from its rules alone.
 *
 * @param essential whether the grammar shows that the code takes part in making tokens
 */
record LexerCode(String what, Span place, boolean essential) {
  private static final String TOKEN_METHOD =
      "\\bToken\\s+(nextToken|emit|emitEOF)\\s*\\(|\\bvoid\\s+emit\\s*\\(\\s*(final\\s+)?Token\\b";

  /** The weightiest code of a lexer, if it has any. */
  static @Nullable LexerCode of(LexerRules rules, BitSet falsePredicates) {
    LexerGrammar grammar = rules.grammar();
    GrammarAST superClass = grammar.ast.getOptionAST("superClass");
    if (superClass != null) {
      return at(superClass, "a superClass", true, rules);
    }
    for (Map.Entry<PredAST, Integer> predicate : grammar.sempreds.entrySet()) {
      if (!falsePredicates.get(predicate.getValue())) {
        return at(predicate.getKey(), "predicates", true, rules);
      }
    }
    for (ActionAST action : grammar.lexerActions.keySet()) {
      if (!isBlank(action)) {
        return at(action, "actions", true, rules);
      }
    }
    ActionAST members = grammar.namedActions.get("members");
    if (members != null && Pattern.compile(TOKEN_METHOD).matcher(members.getText()).find()) {
      return at(members, "members that make tokens", true, rules);
    } else if (grammar.getOptionString("superClass") != null) {
      return new LexerCode("a superClass from the pom", rules.place(), false);
    }
    return members == null || isBlank(members) ? null : at(members, "members", false, rules);
  }

  private static boolean isBlank(ActionAST action) {
    String text = action.getText();
    return text.startsWith("{") && text.substring(1, text.length() - 1).isBlank();
  }

  private static LexerCode at(GrammarAST node, String what, boolean essential, LexerRules rules) {
    Span place = GrammarFile.placeOf(node.getToken());
    return new LexerCode(what, place != null ? place : rules.place(), essential);
  }
}
