/** Reads classic BNF, with the extensions of the SQL standard. */
@NullMarked
package dev.cyk.notation.bnf;

import org.jspecify.annotations.NullMarked;
