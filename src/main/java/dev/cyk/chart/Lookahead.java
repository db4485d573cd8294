package dev.cyk.chart;

import java.util.BitSet;

/**
 * What one next terminal allows.
 *
 * @param matching the terminal symbols that match it
 * @param begun the symbols that derive something that begins with it
 * @param continued those of them that may derive more than this one terminal
 * @param follows the symbols that it can come after
 */
record Lookahead(BitSet matching, BitSet begun, BitSet continued, BitSet follows) {}
