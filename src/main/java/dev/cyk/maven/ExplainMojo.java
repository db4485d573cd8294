package dev.cyk.maven;

import dev.cyk.report.Console;
import dev.cyk.report.Screen;
import dev.cyk.report.explain.ExplanationText;
import dev.cyk.report.explain.Layout;
import dev.cyk.suite.LineEnds;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.suite.explain.Explainer;
import dev.cyk.suite.explain.Explanation;
import dev.cyk.suite.explain.Window;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.FileNames;
import dev.cyk.text.Visible;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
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
  private static final int LARGEST_TABLE = 1_000;

  /** The text to explain. On the command line it is taken as it is, and may be empty. */
  @Parameter(property = INPUT)
  private @Nullable String input;

  /** A file that holds the text to explain. It is read as a case file is. */
  @Parameter(property = INPUT_FILE)
  private @Nullable String inputFile;

  /**
   * How the table is drawn: bottom (length 1 at the bottom, as in a mismatch), top (length 1 on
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
  void run(List<SuiteSpec> suites, Console console) {
    SuiteSpec suite = only(suites, "explain");
    ExplanationText.Options options = new ExplanationText.Options(Layout.named(layout), trace, cnf);
    Window window = window();
    Function<SuiteGrammar, String> text = text(console);
    SuiteGrammar grammar = load(suite, console);
    Explanation explanation = new Explainer(grammar, cnf, text.apply(grammar)).explain(window);
    console.info(ExplanationText.of(explanation, options, console.screen()));
    console.info(List.of(""));
    explanation.warnings().forEach(console::report);
    List<Path> files =
        reportFolder()
            .add(
                explanation,
                options.layout().word(),
                ExplanationText.of(explanation, options, Screen.FILE));
    console.info("wrote " + Visible.list(files.stream().map(reader()::name).toList(), "and"));
  }

  private Window window() {
    if (tableSize < 1 || tableSize > LARGEST_TABLE) {
      throw new DiagnosticException(
          null, "tableSize is " + tableSize + ", but must be from 1 to " + LARGEST_TABLE);
    }
    if (tableStart < 0) {
      throw new DiagnosticException(
          null, "tableStart is " + tableStart + ", but terminals count from 1");
    }
    return new Window(tableStart, tableSize);
  }

  /** Checks the choice of input before a grammar is loaded, which reading a file needs. */
  private Function<SuiteGrammar, String> text(Console console) {
    // Maven would trim the text, expand ${...} in it, and take an empty one for none.
    Properties typed = session.getUserProperties();
    boolean fromCommandLine = typed.containsKey(INPUT) || typed.containsKey(INPUT_FILE);
    String text = fromCommandLine ? typed.getProperty(INPUT) : input;
    String file = fromCommandLine ? typed.getProperty(INPUT_FILE) : inputFile;
    if (text == null && file != null) {
      return grammar -> read(file, grammar, console);
    }
    if (text == null || file != null) {
      throw new DiagnosticException(
          null,
          text == null ? "explain needs an input" : "explain takes one input, but was given two",
          "pass either -Dcyk.input=TEXT, which may be empty, or -Dcyk.inputFile=FILE");
    }
    if (text.indexOf('\uFFFD') >= 0) {
      console.warn(
          "cyk.input holds U+FFFD, so the command line has probably lost a character;"
              + " use a UTF-8 locale, or cyk.inputFile");
    }
    return grammar -> text;
  }

  private String read(String name, SuiteGrammar grammar, Console console) {
    Path file = FileNames.resolve(baseDirectory(), name);
    String startedIn = session.getExecutionRootDirectory();
    if (!Files.exists(file) && startedIn != null) {
      file = FileNames.resolve(FileNames.resolve(baseDirectory(), startedIn), name);
    }
    SuiteSpec suite = grammar.spec();
    if (suite.exact()) {
      return suite.reader().exactFixture(file).text();
    }
    Diagnostics diagnostics = new Diagnostics();
    String saved = suite.reader().fixture(file, diagnostics).text();
    diagnostics.all().forEach(console::report);
    return new LineEnds(grammar.acceptor(), suite.limits()).read(saved);
  }
}
