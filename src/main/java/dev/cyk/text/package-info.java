/** Decoding files, positions in them, and diagnostics as data. */
@NullMarked
package dev.cyk.text;

import org.jspecify.annotations.NullMarked;
