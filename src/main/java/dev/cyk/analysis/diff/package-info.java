/** Finds texts on which two versions of a grammar disagree, and the change behind each. */
@NullMarked
package dev.cyk.analysis.diff;

import org.jspecify.annotations.NullMarked;
