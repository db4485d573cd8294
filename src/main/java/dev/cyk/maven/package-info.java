/** The mojos, and all else that knows Maven. */
@NullMarked
package dev.cyk.maven;

import org.jspecify.annotations.NullMarked;
