package dev.cyk.chart;

/**
 * Whether an input derives.
 *
 * @param viable how many of its terminals begin a sentence. A rejection is at the next one, or at
 *     the place where lexing stopped.
 */
public record Verdict(boolean accepted, int viable) {}
