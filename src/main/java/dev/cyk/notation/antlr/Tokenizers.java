package dev.cyk.notation.antlr;

import dev.cyk.notation.GrammarRequest;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Settings;
import dev.cyk.text.Span;
import java.util.regex.Pattern;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.ActionAST;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/** Chooses between interpreting a lexer's rules and running the project's compiled lexer. */
final class Tokenizers {
  private static final String TOKEN_METHOD =
      "\\bToken\\s+(nextToken|emit|emitEOF)\\s*\\(|\\bvoid\\s+emit\\s*\\(\\s*(final\\s+)?Token\\b";

  /** Why a lexer cannot be told from its rules alone. */
  private record Code(String what, Span place) {}

  private Tokenizers() {}

  static Tokenizer choose(
      LexerRules rules, int lastType, GrammarRequest request, Diagnostics diagnostics) {
    Settings settings = request.settings();
    Code code = codeOf(rules);
    if (settings.flag("interpretLexer") || (code == null && settings.text("lexerClass") == null)) {
      if (code != null) {
        diagnostics.note(
            code.place(),
            "the lexer runs without its code:"
                + " its predicates count as true and its actions do nothing");
      }
      return new InterpretedLexer(
          rules.grammar().atn, rules.grammar().getRuleNames(), rules.place(), lastType);
    }
    CompiledLexers compiled = new CompiledLexers(rules, request, diagnostics);
    return code == null
        ? compiled.load(rules.place(), "<lexerClass> is set", lastType)
        : compiled.load(code.place(), "the lexer has " + code.what(), lastType);
  }

  private static @Nullable Code codeOf(LexerRules rules) {
    LexerGrammar grammar = rules.grammar();
    GrammarAST superClass = grammar.ast.getOptionAST("superClass");
    if (superClass != null) {
      return code("a superClass", superClass, rules);
    }
    if (!grammar.sempreds.isEmpty()) {
      return code("predicates", grammar.sempreds.keySet().iterator().next(), rules);
    }
    for (ActionAST action : grammar.lexerActions.keySet()) {
      if (!isBlank(action.getText())) {
        return code("actions", action, rules);
      }
    }
    // Members that no rule uses can still replace the methods that hand out tokens.
    ActionAST members = grammar.namedActions.get("members");
    if (members != null && Pattern.compile(TOKEN_METHOD).matcher(members.getText()).find()) {
      return code("members that make tokens", members, rules);
    }
    return null;
  }

  private static boolean isBlank(String action) {
    return action.startsWith("{") && action.substring(1, action.length() - 1).isBlank();
  }

  private static Code code(String what, GrammarAST node, LexerRules rules) {
    Span place = GrammarFile.placeOf(node.getToken());
    return new Code(what, place != null ? place : rules.place());
  }
}
