/**
 * Runs in the forked JVM, beside the project's classes. It is compiled for Java 8, which the
 * project's toolchain may be, and so uses nothing else of the plugin.
 */
package dev.cyk.host.fork;
