/** Results as console text, XML, HTML and LCOV. */
@NullMarked
package dev.cyk.report;

import org.jspecify.annotations.NullMarked;
