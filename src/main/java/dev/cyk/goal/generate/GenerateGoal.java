package dev.cyk.goal.generate;

import dev.cyk.fixture.CaseFinder;
import dev.cyk.fixture.CaseSources;
import dev.cyk.goal.Goal;
import dev.cyk.goal.GoalContext;
import dev.cyk.goal.SuiteOutput;
import dev.cyk.output.Console;
import dev.cyk.report.SuiteCasesFile;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Visible;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes new cases for each suite.
 *
 * @param maxRejects the most rejects for a start rule, or -1 for about as many as it has accepts
 * @param verifyIsBound whether the pom has an execution that would run them
 */
public record GenerateGoal(
    long seed, int maxRejects, SuiteOutput output, boolean hasPom, boolean verifyIsBound)
    implements Goal {
  private static final String ENDING = ".cases";

  @Override
  public Outcome run(List<SuiteSpec> suites, GoalContext context) {
    for (SuiteSpec suite : output.writable(suites)) {
      generate(suite, context);
    }
    return Outcome.PASSED;
  }

  private void generate(SuiteSpec suite, GoalContext context) {
    Console console = context.console();
    SuiteGrammar grammar = context.load(suite);
    Path file = output.fileOf(suite, ENDING);
    OldFile old = output.overwrite() && Files.exists(file) ? new OldFile(file, grammar) : null;
    Generator generator = new Generator(suite.limits(), seed, maxRejects);
    SuiteGeneration generation =
        SuiteGeneration.of(grammar, file, old, generator, context.workers());
    GenerationText.log(generation, console);
    if (old == null) {
      output.write(suite, ENDING, GenerationText.file(generation, seed), console);
    } else {
      renew(old, generation, console);
    }
    if (!generation.found().examples().isEmpty()) {
      console.info("Next: " + nextStep(suite, file));
    }
  }

  private static void renew(OldFile old, SuiteGeneration generation, Console console) {
    SuiteCasesFile.rewrite(
        old.source,
        old.keptText(),
        generation.grammar(),
        out -> GenerationText.write(generation.found(), out));
    console.info(
        "renewed " + old.source.name() + ", and kept " + Visible.count(old.cases().size(), "case"));
    List<String> warnings = old.warnings();
    warnings.forEach(console::warn);
    if (!warnings.isEmpty()) {
      console.warn(
          "Each such case is now a comment that begins '"
              + OldFile.STALE.strip()
              + "'. If the change was meant, delete those lines. If not, fix the grammar and restore the file.");
    }
  }

  private String nextStep(SuiteSpec suite, Path file) {
    String read = "read the cases, which record what the grammar does. ";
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
