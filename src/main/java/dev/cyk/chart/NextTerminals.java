package dev.cyk.chart;

import dev.cyk.grammar.IntSet;
import java.util.BitSet;

/**
 * What can come at one place of an input.
 *
 * @param expected the terminals that some sentence has next
 * @param canEnd whether the input up to here is a sentence
 * @param predicted the symbols that can begin here
 */
public record NextTerminals(IntSet expected, boolean canEnd, BitSet predicted) {}
