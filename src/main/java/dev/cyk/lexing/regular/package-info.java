/** Finite automata for the regular parts of a grammar, and the differences that they make exact. */
@NullMarked
package dev.cyk.lexing.regular;

import org.jspecify.annotations.NullMarked;
