package dev.cyk.text;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How to decode a suite's files.
 *
 * @param configured the suite's {@code encoding}, if it has one
 * @param project the project's {@code project.build.sourceEncoding}, if it has one
 */
public record Encoding(@Nullable Charset configured, @Nullable Charset project) {
  public static final Encoding UNCONFIGURED = new Encoding(null, null);

  /** The encoding that someone asked for, if anyone did. */
  @Nullable Charset chosen() {
    return configured != null ? configured : project;
  }
}
