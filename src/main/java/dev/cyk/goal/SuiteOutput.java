package dev.cyk.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.output.Console;
import dev.cyk.output.OutputFile;
import dev.cyk.output.ReportFolder;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a goal writes its file for each suite. It never replaces a user's file unasked.
 *
 * @param file the one file that the user named, or null for one per suite in the build directory
 */
public record SuiteOutput(@Nullable Path file, boolean overwrite, Path buildDirectory) {
  /** The suites, if each can have a file. */
  public List<SuiteSpec> writable(List<SuiteSpec> suites) {
    return file == null ? suites : List.of(SuiteChoice.only(suites, "cyk.output"));
  }

  /** A suite's file. The ending follows the suite's name, unless the user named the file. */
  public Path fileOf(SuiteSpec suite, String ending) {
    return file != null
        ? file
        : FileNames.resolve(
            buildDirectory.resolve("cyk"), ReportFolder.safeName(suite.name()) + ending);
  }

  /** Writes a suite's file, and logs where. */
  public Path write(SuiteSpec suite, String ending, String content, Console console) {
    Path target = fileOf(suite, ending);
    String name = suite.reader().name(target);
    if (!overwrite
        && Files.exists(target)
        && !target.startsWith(buildDirectory)
        && !holds(target, content)) {
      throw new DiagnosticException(
          null,
          name + " exists, and was left as it is",
          "choose another cyk.output, or add -Dcyk.overwrite");
    }
    OutputFile.write(target, out -> out.write(content));
    console.info("wrote " + name);
    return target;
  }

  private static boolean holds(Path file, String content) {
    try {
      return Arrays.equals(Files.readAllBytes(file), content.getBytes(UTF_8));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
