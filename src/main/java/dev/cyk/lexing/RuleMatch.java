package dev.cyk.lexing;

import dev.cyk.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The longest text that one lexer rule matches at a place, whether or not the rule wins there.
 *
 * @param mode only rules of one mode compete
 * @param hiding what keeps the text from the parser, such as {@code -> skip}; null for a token
 */
public record RuleMatch(
    String rule,
    Span place,
    String mode,
    int terminal,
    @Nullable String hiding,
    int start,
    int end) {}
