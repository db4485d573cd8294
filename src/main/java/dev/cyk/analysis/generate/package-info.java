/** Finds accept cases that cover a grammar, and rejects that just miss them. */
@NullMarked
package dev.cyk.analysis.generate;

import org.jspecify.annotations.NullMarked;
