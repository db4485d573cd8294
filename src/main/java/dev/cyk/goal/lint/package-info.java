/** The lint goal: a grammar's defects, and facts about its language. */
@NullMarked
package dev.cyk.goal.lint;

import org.jspecify.annotations.NullMarked;
