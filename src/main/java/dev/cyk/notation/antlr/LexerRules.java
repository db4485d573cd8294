package dev.cyk.notation.antlr;

import dev.cyk.text.Span;
import java.util.List;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * A checked lexer grammar, whether it has a file of its own or is part of a combined grammar.
 *
 * @param rules as written, so without those that ANTLR adds for the literals of parser rules
 * @param place the name of the grammar that holds them
 */
record LexerRules(LexerGrammar grammar, List<GrammarAST> rules, Span place) {}
