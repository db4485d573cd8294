/** The recogniser, the CYK table, and derivations. */
@NullMarked
package dev.cyk.chart;

import org.jspecify.annotations.NullMarked;
