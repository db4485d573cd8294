package dev.cyk.maven;

import dev.cyk.goal.Goal;
import dev.cyk.goal.explain.ExplainGoal;
import dev.cyk.text.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Explains the verdict on one input: the CYK table, a derivation, the number of derivations, and
 * the substrings that are in the language. Either verdict is a successful build.
 */
@Mojo(name = "explain", requiresProject = false, threadSafe = true)
public final class ExplainMojo extends ToolMojo {
  private static final String INPUT = "cyk.input";
  private static final String INPUT_FILE = "cyk.inputFile";

  /** The text to explain. On the command line it is taken as it is, and may be empty. */
  @Parameter(property = INPUT)
  private @Nullable String input;

  /** A file that holds the text to explain. It is read as a case file is. */
  @Parameter(property = INPUT_FILE)
  private @Nullable String inputFile;

  /**
   * How the table is drawn: bottom (length 1 at the bottom, as for a failed case), top (length 1 on
   * top) or matrix (T[i,j] by start and end).
   */
  @Parameter(property = "cyk.layout", defaultValue = "bottom")
  private String layout;

  /** Whether to print, cell by cell, which split and which rule put each symbol there. */
  @Parameter(property = "cyk.trace", defaultValue = "false")
  private boolean trace;

  /** Whether to run the grammar's Chomsky normal form instead of the rules as they are written. */
  @Parameter(property = "cyk.cnf", defaultValue = "false")
  private boolean cnf;

  /** The most terminals in the table, up to 1000. A longer input gets the table of a window. */
  @Parameter(property = "cyk.tableSize", defaultValue = "200")
  private int tableSize;

  /**
   * The first terminal of the table, from 1. With 0 the table holds the place of a rejection, or
   * else the beginning.
   */
  @Parameter(property = "cyk.tableStart", defaultValue = "0")
  private int tableStart;

  @Override
  boolean takesOneModule() {
    return true;
  }

  @Override
  Goal goal(ModulePlan plan) {
    // Maven would trim the text, expand ${...} in it, and take an empty one for none.
    Properties typed = session.getUserProperties();
    boolean fromCommandLine = typed.containsKey(INPUT) || typed.containsKey(INPUT_FILE);
    String text = fromCommandLine ? typed.getProperty(INPUT) : input;
    String file = fromCommandLine ? typed.getProperty(INPUT_FILE) : inputFile;
    return new ExplainGoal(
        text, file == null ? null : find(file), layout, trace, cnf, tableStart, tableSize);
  }

  /** In the module, or else where Maven was started. */
  private Path find(String name) {
    Path file = FileNames.resolve(baseDirectory(), name);
    String startedIn = session.getExecutionRootDirectory();
    return Files.exists(file) || startedIn == null
        ? file
        : FileNames.resolve(FileNames.resolve(baseDirectory(), startedIn), name);
  }
}
