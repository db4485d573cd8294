package dev.cyk.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.report.Console;
import dev.cyk.report.OutputFile;
import dev.cyk.report.ReportFolder;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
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

  /** Does the goal's work on one suite. */
  abstract void run(SuiteSpec suite, Console console) throws MojoFailureException;

  @Override
  void run(List<SuiteSpec> suites, Console console) throws MojoFailureException {
    for (SuiteSpec suite : output == null ? suites : List.of(only(suites, "cyk.output"))) {
      run(suite, console);
    }
  }

  /**
   * Writes a suite's file, and logs where.
   *
   * @param ending what follows the suite's name in the default file name
   */
  final Path write(SuiteSpec suite, String ending, String content, Console console) {
    Path file = outputFile(suite, ending);
    if (!overwrite
        && Files.exists(file)
        && !file.startsWith(buildDirectory())
        && !holds(file, content)) {
      throw new DiagnosticException(
          null,
          reader().name(file) + " exists, and was left as it is",
          "choose another cyk.output, or add -Dcyk.overwrite");
    }
    OutputFile.write(file, out -> out.write(content));
    console.info("wrote " + reader().name(file));
    return file;
  }

  /** The file that {@link #write} writes. */
  final Path outputFile(SuiteSpec suite, String ending) {
    return output == null
        ? FileNames.resolve(
            buildDirectory().resolve("cyk"), ReportFolder.safeName(suite.name()) + ending)
        : FileNames.resolve(baseDirectory(), output);
  }

  private static boolean holds(Path file, String content) {
    try {
      return Arrays.equals(Files.readAllBytes(file), content.getBytes(UTF_8));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
