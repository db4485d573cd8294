/** An explanation as text, for the console and for a file. */
@NullMarked
package dev.cyk.report.explain;

import org.jspecify.annotations.NullMarked;
