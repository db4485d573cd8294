/** All that can be said about one input: its table, its derivations and its substrings. */
@NullMarked
package dev.cyk.suite.explain;

import org.jspecify.annotations.NullMarked;
