package dev.cyk.lexing;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A grammar over characters as a reader found it, before its mode is chosen.
 *
 * @param spaced whether the notation itself makes each literal a token, as spaced textbook does
 * @param pass what the grammar says may stand between tokens, as W3C's {@code @pass} does
 */
public record WrittenGrammar(
    String notation, Grammar grammar, List<Source> sources, boolean spaced, @Nullable Expr pass) {}
