/** Text to terminals, in the characters, tokens and lexer modes. */
@NullMarked
package dev.cyk.lexing;

import org.jspecify.annotations.NullMarked;
