package dev.cyk.goal.generate;

import dev.cyk.fixture.CaseFinder;
import dev.cyk.fixture.CaseSources;
import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteOutput;
import dev.cyk.output.Console;
import dev.cyk.suite.SuiteSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes new cases for each suite.
 *
 * @param verifyIsBound whether the pom has an execution that would run them
 */
public record GenerateGoal(long seed, SuiteOutput output, boolean hasPom, boolean verifyIsBound)
    implements Goal {
  private static final String ENDING = ".cases";

  @Override
  public Outcome run(List<SuiteSpec> suites, GoalContext context) {
    Console console = context.console();
    for (SuiteSpec suite : output.writable(suites)) {
      SuiteGeneration generation =
          SuiteGeneration.of(
              context.load(suite), output.fileOf(suite, ENDING), seed, context.workers());
      GenerationText.log(generation, console);
      Path file = output.write(suite, ENDING, GenerationText.file(generation, seed), console);
      if (!generation.found().examples().isEmpty()) {
        console.info("Next: " + nextStep(suite, file));
      }
    }
    return Outcome.PASSED;
  }

  private String nextStep(SuiteSpec suite, Path file) {
    String read = "read the cases, which record what the grammar does today. ";
    CaseSources sources = suite.cases();
    List<Path> homes =
        Stream.concat(sources.fixtures().stream(), sources.conventional().stream()).toList();
    if (!hasPom || homes.isEmpty()) {
      return read + "To check them in a build, name the file in a suite's <fixtures>.";
    } else if (CaseFinder.isCasesFile(file) && homes.stream().anyMatch(file::startsWith)) {
      return read
          + (verifyIsBound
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
            + suite.reader().name(free);
      }
    }
    return read + "To have verify check them, copy them into " + suite.reader().name(homes.get(0));
  }
}
