/** The console and the files that goals write. */
@NullMarked
package dev.cyk.output;

import org.jspecify.annotations.NullMarked;
