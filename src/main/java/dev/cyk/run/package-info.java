/** Threads, progress, and guards against running out of heap or stack. */
@NullMarked
package dev.cyk.run;

import org.jspecify.annotations.NullMarked;
