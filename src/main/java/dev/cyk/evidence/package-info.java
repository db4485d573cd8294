/** Explains a verdict: the place, the reason and the table. */
@NullMarked
package dev.cyk.evidence;

import org.jspecify.annotations.NullMarked;
