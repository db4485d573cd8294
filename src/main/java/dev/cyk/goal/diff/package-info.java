/** The diff goal: texts on which two versions of a grammar disagree. */
@NullMarked
package dev.cyk.goal.diff;

import org.jspecify.annotations.NullMarked;
