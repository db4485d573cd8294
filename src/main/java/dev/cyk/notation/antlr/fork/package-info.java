/**
 * Drives a generated parser in the forked JVM. It is compiled for Java 8, and uses only what every
 * ANTLR runtime since 4.7 has.
 */
package dev.cyk.notation.antlr.fork;
