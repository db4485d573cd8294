package dev.cyk.notation.antlr;

import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * A checked lexer grammar, whether it has a file of its own or is part of a combined grammar.
 *
 * @param rules as written, so without those that ANTLR adds for the literals of parser rules
 * @param place the name of the grammar that holds them
 */
record LexerRules(LexerGrammar grammar, List<GrammarAST> rules, Span place) {
  /** A rule that ANTLR added goes by its literal. */
  String nameOf(Rule rule) {
    return isAdded(rule) ? Visible.text(literalOf(rule)) : rule.name;
  }

  Span placeOf(Rule rule) {
    Span name = isAdded(rule) ? null : GrammarFile.placeOf(GrammarFile.nameToken(rule.ast));
    return name != null ? name : find(isAdded(rule) ? literalOf(rule) : rule.name);
  }

  /** The first token with this text in the grammar's main file, or else the grammar's name. */
  Span find(String text) {
    return Objects.requireNonNullElse(GrammarFile.of(owner().ast).find(text), place);
  }

  /** The name of the grammar in each file that the lexer is made of, the main one first. */
  List<Span> files() {
    List<Span> names = new ArrayList<>(List.of(place));
    owner().importedGrammars.forEach(imported -> names.add(GrammarFile.nameOf(imported.ast)));
    return names;
  }

  /**
   * Whether another version of its file has the same text, and nothing else bears on its tokens.
   */
  boolean areAllIn(Source other) {
    return grammar.implicitLexerOwner == null
        && grammar.importedGrammars.isEmpty()
        && grammar.getOptionString("tokenVocab") == null
        && Objects.equals(other.path(), place.source().path())
        && other.text().equals(place.source().text())
        && LexerCode.of(this, new BitSet()) == null;
  }

  private Grammar owner() {
    return grammar.implicitLexerOwner != null ? grammar.implicitLexerOwner : grammar;
  }

  private static boolean isAdded(Rule rule) {
    return rule.name.startsWith(Grammar.AUTO_GENERATED_TOKEN_NAME_PREFIX);
  }

  private static String literalOf(Rule added) {
    return added.ast.getFirstDescendantWithType(ANTLRParser.STRING_LITERAL).getText();
  }
}
