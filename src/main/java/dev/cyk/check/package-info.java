/** Runs cases, each through a list of checks. */
@NullMarked
package dev.cyk.check;

import org.jspecify.annotations.NullMarked;
