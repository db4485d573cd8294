/** The verify goal, with its log and its reports. */
@NullMarked
package dev.cyk.goal.verify;

import org.jspecify.annotations.NullMarked;
