/** Reading grammar files: one sub-package for each notation. */
@NullMarked
package dev.cyk.notation;

import org.jspecify.annotations.NullMarked;
