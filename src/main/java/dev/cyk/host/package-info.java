/** Loading and running the project's own classes. */
@NullMarked
package dev.cyk.host;

import org.jspecify.annotations.NullMarked;
