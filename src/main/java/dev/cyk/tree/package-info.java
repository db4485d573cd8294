/** Derivations as users see them: choosing, printing and comparing trees, and ambiguity. */
@NullMarked
package dev.cyk.tree;

import org.jspecify.annotations.NullMarked;
