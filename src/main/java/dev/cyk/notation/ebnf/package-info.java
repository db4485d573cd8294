/** Reads the EBNF of the W3C, of ISO 14977, and of Wirth and Go. */
@NullMarked
package dev.cyk.notation.ebnf;

import org.jspecify.annotations.NullMarked;
