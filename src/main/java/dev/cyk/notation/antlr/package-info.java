/** Reads ANTLR 4 grammars with ANTLR's own tool, and cuts text with their own lexers. */
@NullMarked
package dev.cyk.notation.antlr;

import org.jspecify.annotations.NullMarked;
