/** The generate goal: cases for a grammar that lacks them. */
@NullMarked
package dev.cyk.goal.generate;

import org.jspecify.annotations.NullMarked;
