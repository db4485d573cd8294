package dev.cyk.notation;

import dev.cyk.lexing.TokenOptions;
import dev.cyk.text.Limits;
import dev.cyk.text.SourceReader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to read one grammar.
 *
 * @param imports more files of the same grammar
 * @param searchFolders where a grammar that names another may find it, besides its own folder
 * @param notation the notation's name, or null to tell it from the content
 */
public record GrammarRequest(
    Path file,
    List<Path> imports,
    List<Path> searchFolders,
    @Nullable String notation,
    TokenOptions tokens,
    LexerCode lexerCode,
    SourceReader reader) {
  /** One file, with every setting at its default. */
  public static GrammarRequest of(Path file, SourceReader reader) {
    return new GrammarRequest(
        file, List.of(), List.of(), null, TokenOptions.NONE, LexerCode.NONE, reader);
  }

  public Limits limits() {
    return reader.limits();
  }
}
