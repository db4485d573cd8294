/** What can be said of a grammar and its language beyond one verdict. */
@NullMarked
package dev.cyk.analysis;

import org.jspecify.annotations.NullMarked;
