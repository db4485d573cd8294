/** Reads grammars as course notes and NLTK write them. */
@NullMarked
package dev.cyk.notation.textbook;

import org.jspecify.annotations.NullMarked;
