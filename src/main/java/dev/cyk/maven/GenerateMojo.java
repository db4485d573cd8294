package dev.cyk.maven;

import dev.cyk.fixture.CaseFinder;
import dev.cyk.fixture.CaseSources;
import dev.cyk.report.Console;
import dev.cyk.report.GenerationText;
import dev.cyk.suite.SuiteGeneration;
import dev.cyk.suite.SuiteSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Writes a {@code .cases} file: short accept cases for all that a suite's own cases leave
 * uncovered, and a reject that just misses each. With {@code
 * -Dcyk.output=src/test/grammar/NAME.cases} it takes a project from a bare grammar to a gate.
 */
@Mojo(name = "generate", requiresProject = false, threadSafe = true)
public final class GenerateMojo extends WritingMojo {
  private static final String ENDING = ".cases";

  /** The seed of the random choices. The same seed and files give the same output. */
  @Parameter(property = "cyk.seed", defaultValue = "0")
  private long seed;

  @Override
  void run(SuiteSpec suite, Console console) {
    SuiteGeneration generation =
        SuiteGeneration.of(load(suite, console), outputFile(suite, ENDING), seed, workers());
    GenerationText.log(generation, console);
    Path file = write(suite, ENDING, GenerationText.file(generation, seed), console);
    if (!generation.found().examples().isEmpty()) {
      console.info("Next: " + nextStep(suite, file));
    }
  }

  private String nextStep(SuiteSpec suite, Path file) {
    String read = "read the cases, which record what the grammar does today. ";
    CaseSources sources = suite.cases();
    List<Path> homes =
        Stream.concat(sources.fixtures().stream(), sources.conventional().stream()).toList();
    if (project.getFile() == null || homes.isEmpty()) {
      return read + "To check them in a build, name the file in a suite's <fixtures>.";
    } else if (CaseFinder.isCasesFile(file) && homes.stream().anyMatch(file::startsWith)) {
      return read
          + (runsVerify()
              ? "From now on mvn verify checks them."
              : "Add an execution of the plugin's verify goal to the pom, and mvn verify checks them.");
    }
    for (Path home : homes) {
      Path free = CaseFinder.isCasesFile(home) ? home : home.resolve("generated.cases");
      for (int number = 2; !free.equals(home) && Files.exists(free); number++) {
        free = home.resolve("generated-" + number + ENDING);
      }
      if (!Files.exists(free)) {
        return read
            + "To have verify check them, move the file there or run again with -Dcyk.output="
            + reader().name(free);
      }
    }
    return read + "To have verify check them, copy them into " + reader().name(homes.get(0));
  }

  private boolean runsVerify() {
    Plugin plugin = project.getPlugin(PLUGIN_KEY);
    return plugin != null
        && plugin.getExecutions().stream()
            .anyMatch(execution -> execution.getGoals().contains("verify"));
  }
}
