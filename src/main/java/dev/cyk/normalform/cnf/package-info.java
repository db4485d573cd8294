/** The conversion to strict Chomsky normal form: one pass for each of the textbook's steps. */
@NullMarked
package dev.cyk.normalform.cnf;

import org.jspecify.annotations.NullMarked;
