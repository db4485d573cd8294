/** Finds the defects of a grammar's rules. */
@NullMarked
package dev.cyk.defect;

import org.jspecify.annotations.NullMarked;
