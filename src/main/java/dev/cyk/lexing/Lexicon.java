package dev.cyk.lexing;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import java.util.List;
import java.util.Map;

/**
 * The spelling of tokens, as expressions over characters without differences. A spelling may derive
 * more than the lexer takes for that token, so check a text with the lexer before relying on it.
 *
 * @param rules the lexical rules, which the expressions refer to
 * @param spellings the text of each terminal that has one
 * @param skipped what the grammar's own rules let stand between tokens
 */
public record Lexicon(Grammar rules, Map<Integer, Expr> spellings, List<Expr> skipped) {
  /** In characters mode a terminal spells itself. */
  public static final Lexicon NONE = new Lexicon(new Grammar(List.of()), Map.of(), List.of());
}
