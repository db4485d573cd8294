/** Running cases against a grammar, and the results as plain data. */
@NullMarked
package dev.cyk.suite;

import org.jspecify.annotations.NullMarked;
