/** The cnf goal: Chomsky normal form, step by step. */
@NullMarked
package dev.cyk.goal.cnf;

import org.jspecify.annotations.NullMarked;
