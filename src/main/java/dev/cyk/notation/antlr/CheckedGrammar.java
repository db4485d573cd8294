package dev.cyk.notation.antlr;

import java.util.List;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/**
 * A grammar in which ANTLR found no error, with its imports merged and its tokens numbered.
 *
 * @param rules the parser rules as written; those in {@code grammar} have been rewritten
 * @param lexer the lexer whose tokens it reads, if it has one
 */
record CheckedGrammar(Grammar grammar, List<GrammarAST> rules, @Nullable LexerRules lexer) {}
