/** The HTML report: results as JSON inside one page, whose script draws them. */
@NullMarked
package dev.cyk.report.html;

import org.jspecify.annotations.NullMarked;
