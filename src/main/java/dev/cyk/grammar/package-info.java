/** The immutable grammar model that every notation is read into. */
@NullMarked
package dev.cyk.grammar;

import org.jspecify.annotations.NullMarked;
