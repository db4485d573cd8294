/** The defects of a grammar, and the facts about its language. */
@NullMarked
package dev.cyk.analysis.lint;

import org.jspecify.annotations.NullMarked;
