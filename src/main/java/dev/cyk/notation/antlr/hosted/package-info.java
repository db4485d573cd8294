/**
 * Drives an ANTLR lexer. These classes are loaded a second time beside a project's compiled lexer,
 * so they use only what every ANTLR runtime since 4.7 has.
 */
@NullMarked
package dev.cyk.notation.antlr.hosted;

import org.jspecify.annotations.NullMarked;
