package dev.cyk.notation.abnf;

import dev.cyk.grammar.Rule;

/**
 * One definition as a file has it.
 *
 * @param incremental whether it is written with {@code =/}
 */
record AbnfRule(Rule rule, boolean incremental) {}
