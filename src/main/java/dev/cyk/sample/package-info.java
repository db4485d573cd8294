/** Makes texts from a grammar, and writes them as cases. */
@NullMarked
package dev.cyk.sample;

import org.jspecify.annotations.NullMarked;
