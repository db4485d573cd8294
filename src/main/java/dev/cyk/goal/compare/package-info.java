/** The goal {@code compare}: searches for texts on which a grammar and its parser disagree. */
@NullMarked
package dev.cyk.goal.compare;

import org.jspecify.annotations.NullMarked;
