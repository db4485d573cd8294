package dev.cyk.notation.antlr;

import dev.cyk.grammar.Grammar;
import dev.cyk.lexing.InputCase;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.TokenOptions;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.tool.LexerSetup;

/** Turns a combined or parser grammar, and the files that it names, into a language. */
final class AntlrReader {
  private AntlrReader() {}

  static Language read(Source source, GrammarRequest request, Diagnostics diagnostics) {
    refuseTokenOptions(TokenOptions.of(request.settings()), diagnostics);
    QuietTool tool = new QuietTool(diagnostics);
    GrammarLoader loader = new GrammarLoader(tool, request, diagnostics);
    CheckedGrammar checked = tool.run(source, () -> loader.load(source));

    Span name = GrammarFile.nameOf(checked.grammar().ast);
    if (checked.grammar().isLexer()) {
      throw new DiagnosticException(
          name,
          name.text() + " is a lexer grammar, so it has no rule to start from",
          "name the parser grammar that has tokenVocab = " + name.text() + " instead");
    }
    LexerRules lexerRules = checked.lexer();
    if (lexerRules == null) {
      throw new DiagnosticException(
          name,
          name.text() + " has no lexer, so no text can be tokenised",
          "name its lexer grammar with options { tokenVocab = ...; }");
    }

    TokenNames names = new TokenNames(checked.grammar());
    Grammar written = new ParserLowering(checked.grammar(), names).lower(checked.rules());
    Predicates predicates = new Predicates(request.settings());
    predicates.report(written, lexerRules, diagnostics);
    Grammar grammar = predicates.applyTo(written);
    LexerSetup setup =
        new LexerSetup(
            lexerRules.place(),
            names.lastType(),
            InputCase.of(request.settings()),
            predicates.falseIn(lexerRules.grammar()));
    AntlrLexer lexer =
        new AntlrLexer(
                Tokenizers.choose(lexerRules, setup, request, diagnostics),
                names,
                lexerRules,
                setup,
                () -> {
                  ParserAutomaton.buildOnce(checked.grammar());
                  return new InterpretedParser(checked, grammar, predicates);
                },
                new AntlrCode(checked, lexerRules, grammar, request))
            .sharingWith(AntlrLexer.ofOtherVersion(request));
    return new Language(AntlrNotation.NAME, grammar, lexer, tool.sources(), written, null);
  }

  private static void refuseTokenOptions(TokenOptions options, Diagnostics diagnostics) {
    String reason = "> does not apply to an ANTLR grammar, whose own lexer makes the tokens";
    if (options.ignore() != null) {
      diagnostics.error(null, "<ignore" + reason, "write a lexer rule that ends in -> skip");
    }
    if (options.tokenRules() != null) {
      diagnostics.error(null, "<tokenRules" + reason, "remove it");
    }
    if (!options.tokenNames().isEmpty()) {
      diagnostics.error(null, "<tokens" + reason, "write a lexer rule for each token");
    }
    if (options.caseInsensitive() != null) {
      diagnostics.error(
          null,
          "<caseInsensitive" + reason,
          "write options { caseInsensitive = true; } in the grammar that holds the lexer rules",
          "or, if the project changes the case of its input, set <inputCase>");
    }
  }
}
