/** Finding the end of a token, or of ignored text, in time linear in the whole input. */
@NullMarked
package dev.cyk.lexing.scan;

import org.jspecify.annotations.NullMarked;
