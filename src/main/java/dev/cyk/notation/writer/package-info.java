/** Writing a grammar of plain alternatives as a file that the readers take back. */
@NullMarked
package dev.cyk.notation.writer;

import org.jspecify.annotations.NullMarked;
