/** What all goals share. Each has a package below, with one public record: its request. */
@NullMarked
package dev.cyk.goal;

import org.jspecify.annotations.NullMarked;
