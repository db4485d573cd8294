/** The explain goal: all that CYK knows of one input. */
@NullMarked
package dev.cyk.goal.explain;

import org.jspecify.annotations.NullMarked;
