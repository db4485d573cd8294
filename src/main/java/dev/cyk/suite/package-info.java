/** What a suite is, and its loaded grammar. */
@NullMarked
package dev.cyk.suite;

import org.jspecify.annotations.NullMarked;
