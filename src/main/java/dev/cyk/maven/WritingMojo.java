package dev.cyk.maven;

import dev.cyk.goal.SuiteOutput;
import dev.cyk.text.FileNames;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that writes one file for each suite, and never replaces a user's file unasked. */
public abstract class WritingMojo extends ToolMojo {
  /** The file to write. By default one for each suite, in {@code cyk} in the build directory. */
  @Parameter(property = "cyk.output")
  private @Nullable String output;

  /** Whether {@code output} may replace a file outside the build directory. */
  @Parameter(property = "cyk.overwrite", defaultValue = "false")
  private boolean overwrite;

  final SuiteOutput output() {
    return new SuiteOutput(
        output == null ? null : FileNames.resolve(baseDirectory(), output),
        overwrite,
        buildDirectory());
  }
}
