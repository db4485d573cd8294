/** The passes that turn a grammar into a normal form. */
@NullMarked
package dev.cyk.normalform;

import org.jspecify.annotations.NullMarked;
