/** Writes real text that takes a chosen way through a grammar. */
@NullMarked
package dev.cyk.analysis.sample;

import org.jspecify.annotations.NullMarked;
