package dev.cyk.lexing;

import dev.cyk.text.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A suite's say in how text becomes terminals. Each is a regular expression, or unset.
 *
 * @param ignore what may stand between tokens
 * @param tokenRules the names of the rules that are tokens
 * @param caseInsensitive the literals that match in any case
 */
public record TokenOptions(
    @Nullable String ignore, @Nullable String tokenRules, @Nullable String caseInsensitive) {
  public static final TokenOptions NONE = new TokenOptions(null, null, null);

  public static TokenOptions of(Settings settings) {
    return new TokenOptions(
        settings.text("ignore"), settings.text("tokenRules"), settings.text("caseInsensitive"));
  }
}
