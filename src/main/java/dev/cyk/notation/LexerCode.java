package dev.cyk.notation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What to do about a lexer that needs code of its own.
 *
 * @param lexerClass the compiled lexer's name, or null to derive it from the grammar
 * @param interpretLexer whether to run the lexer's rules without their code instead
 * @param classpath the project's test classpath, resolved only when asked for
 */
public record LexerCode(
    @Nullable String lexerClass, boolean interpretLexer, Supplier<List<Path>> classpath) {
  public static final LexerCode NONE = new LexerCode(null, false, List::of);
}
