/** Finds the grammar in a document: Markdown, AsciiDoc, reStructuredText or an RFC. */
@NullMarked
package dev.cyk.notation.document;

import org.jspecify.annotations.NullMarked;
