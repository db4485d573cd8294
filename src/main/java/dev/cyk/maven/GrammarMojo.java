package dev.cyk.maven;

import dev.cyk.report.Console;
import dev.cyk.report.ReportFolder;
import dev.cyk.report.Screen;
import dev.cyk.suite.Guarded;
import dev.cyk.suite.Workers;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Encoding;
import dev.cyk.text.FileNames;
import dev.cyk.text.FileStore;
import dev.cyk.text.Limits;
import dev.cyk.text.SourceReader;
import dev.cyk.text.Visible;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.LongStream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** What every goal shares: the suites, their settings, the limits, and how a problem is shown. */
public abstract class GrammarMojo extends AbstractMojo {
  static final String PLUGIN_KEY = "dev.cyk:cyk-maven-plugin";
  private static final int PROGRESS_SECONDS = 5;

  /**
   * The grammars and their cases, a {@code <suite>} each. With none, each grammar under {@code
   * src/main/grammar} or {@code src/main/antlr4} is a suite, with its cases in {@code
   * src/test/grammar/NAME.cases} and below {@code src/test/grammar/NAME/}.
   *
   * <p>A suite has: {@code grammar}, the file; {@code name}, by default the file's base name;
   * {@code imports/import}, more files of the grammar; {@code accepts/accept} and {@code
   * rejects/reject}, cases as text; {@code fixtures}, a {@code .cases} file, or a folder of those
   * with {@code accept/} and {@code reject/} folders; {@code acceptFiles/acceptFile} and {@code
   * rejectFiles/rejectFile}, globs or folders with one case per file. It may also set for itself
   * each parameter that is described as a suite setting.
   */
  @Parameter private @Nullable PlexusConfiguration suites;

  /** Suite setting: textbook, bnf, ebnf, abnf or antlr4. By default the content tells. */
  @Parameter(property = "cyk.notation")
  private @Nullable String notation;

  /**
   * Suite setting: the start rule. By default the one that the grammar declares, else its first.
   */
  @Parameter(property = "cyk.start")
  private @Nullable String start;

  /**
   * Suite setting: the encoding of grammar and fixtures that have no byte-order mark. By default
   * {@code project.build.sourceEncoding}, else UTF-8.
   */
  @Parameter(property = "cyk.encoding")
  private @Nullable String encoding;

  /**
   * Suite setting: true takes case files as they are, with no BOM, line-end or encoding leniency.
   */
  @Parameter(property = "cyk.exact")
  private @Nullable String exact;

  /**
   * Suite setting: a regular expression for what may stand between tokens. It selects tokens mode.
   */
  @Parameter(property = "cyk.ignore")
  private @Nullable String ignore;

  /** Suite setting: a regular expression for the names of the rules that are tokens. */
  @Parameter(property = "cyk.tokenRules")
  private @Nullable String tokenRules;

  /** Suite setting: a regular expression for the literals that match in any letter case. */
  @Parameter(property = "cyk.caseInsensitive")
  private @Nullable String caseInsensitive;

  /** Suite setting: true has a reachable undefined rule derive nothing, with a warning. */
  @Parameter(property = "cyk.allowUndefined")
  private @Nullable String allowUndefined;

  /**
   * Suite setting: the class of the compiled ANTLR lexer. By default as antlr4-maven-plugin names
   * it.
   */
  @Parameter(property = "cyk.lexerClass")
  private @Nullable String lexerClass;

  /** Suite setting: true runs an ANTLR lexer without its actions and predicates. */
  @Parameter(property = "cyk.interpretLexer")
  private @Nullable String interpretLexer;

  /** The largest grammar file, in megabytes. */
  @Parameter(property = "cyk.maxGrammarMb", defaultValue = "16")
  private int maxGrammarMb;

  /** The largest case file or {@code .cases} file, in megabytes. */
  @Parameter(property = "cyk.maxCaseMb", defaultValue = "64")
  private int maxCaseMb;

  /** How deeply brackets and operators may nest in a grammar. */
  @Parameter(property = "cyk.maxNesting", defaultValue = "1000")
  private int maxNesting;

  /** The largest count of a repetition in a grammar. */
  @Parameter(property = "cyk.maxRepeat", defaultValue = "1000000")
  private int maxRepeat;

  /** The most work for one case, in steps, which unlike seconds are the same on every run. */
  @Parameter(property = "cyk.maxSteps", defaultValue = "1000000000")
  private long maxSteps;

  /** The most memory for the tokens or the chart of one case, in megabytes. */
  @Parameter(property = "cyk.maxMemoryMb", defaultValue = "64")
  private int maxMemoryMb;

  /** The most threads. 0 is one for each processor, as far as the heap has room. */
  @Parameter(property = "cyk.threads", defaultValue = "0")
  private int threads;

  /** The folder for reports. By default {@code cyk-reports} in the build directory. */
  @Parameter(property = "cyk.reportsDirectory")
  private @Nullable String reportsDirectory;

  /** Skips the goal. */
  @Parameter(property = "cyk.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private ProjectDependenciesResolver resolver;

  /** Does the goal's work, and throws a {@link DiagnosticException} for bad input. */
  abstract void run(Console console) throws MojoFailureException;

  boolean isSkipped() {
    return skip;
  }

  /** How far the work has come, for a run that takes long. */
  String progress() {
    return "still working";
  }

  @Override
  public final void execute() throws MojoFailureException {
    Console console =
        new Console(
            Screen.console(consoleCharset()), getLog()::info, getLog()::warn, getLog()::error);
    if (isSkipped()) {
      console.info("Skipped.");
      return;
    }
    FutureTask<Optional<MojoFailureException>> work =
        new FutureTask<>(() -> Guarded.get(() -> attempt(console)));
    try {
      Thread worker = Workers.start(work);
      for (int seconds = PROGRESS_SECONDS;
          !Workers.ends(worker, PROGRESS_SECONDS);
          seconds += PROGRESS_SECONDS) {
        logProgress(seconds, console);
      }
      Optional<MojoFailureException> failure = Workers.join(work);
      if (failure.isPresent()) {
        throw failure.get();
      }
    } catch (DiagnosticException e) {
      e.diagnostics().forEach(console::report);
      throw failure(e.diagnostics().get(0).toString());
    }
  }

  private void logProgress(int seconds, Console console) {
    try {
      console.info(seconds + " s: " + progress());
    } catch (OutOfMemoryError e) {
      // The worker has filled the heap, and is about to say so with the file's name.
    }
  }

  private Optional<MojoFailureException> attempt(Console console) {
    try {
      Configuration.check(project, execution, reader());
      if (isOnCommandLine()) {
        Configuration.unseenOnCommandLine(project, execution).forEach(console::report);
      }
      run(console);
      return Optional.empty();
    } catch (MojoFailureException failure) {
      return Optional.of(failure);
    }
  }

  /** A failed build. Maven prints the message as it is, so it is made harmless here. */
  static MojoFailureException failure(String message) {
    return new MojoFailureException(Visible.text(Visible.shortened(message, 400)));
  }

  /** Whether the goal was named on the command line, and without an execution's id. */
  final boolean isOnCommandLine() {
    return "default-cli".equals(execution.getExecutionId());
  }

  /** The {@code <suite>} elements of this execution. */
  final List<Element> suiteElements() {
    // The model has the same elements, and knows their lines.
    Element located = Element.ofModel(execution.getConfiguration()).child("suites");
    Element all = located.exists() || suites == null ? located : Element.of(suites);
    return all.items("suite", reader());
  }

  final ModuleSuites moduleSuites() {
    SuiteSpecs specs =
        new SuiteSpecs(
            defaults(),
            session.getUserProperties(),
            reader(),
            new TestClasspath(project, session, resolver));
    return new ModuleSuites(specs, new ModuleRole(project, session));
  }

  /** The values of the suite settings that are parameters of this goal, by name. */
  Map<String, @Nullable String> defaults() {
    Map<String, @Nullable String> all = new HashMap<>();
    all.put("notation", notation);
    all.put("start", start);
    all.put("encoding", encoding);
    all.put("exact", exact);
    all.put("ignore", ignore);
    all.put("tokenRules", tokenRules);
    all.put("caseInsensitive", caseInsensitive);
    all.put("allowUndefined", allowUndefined);
    all.put("lexerClass", lexerClass);
    all.put("interpretLexer", interpretLexer);
    return all;
  }

  final SourceReader reader() {
    return new SourceReader(
        baseDirectory(), new Encoding(null, projectEncoding()), limits(), FileStore.DISK);
  }

  final Workers workers() {
    return new Workers(threads > 0 ? threads : Workers.threadsFor(limits()));
  }

  /** The module's folder, or the current one where there is no pom. */
  final Path baseDirectory() {
    File folder = project.getBasedir();
    return (folder != null ? folder.toPath() : Path.of("")).toAbsolutePath().normalize();
  }

  final Path buildDirectory() {
    return FileNames.resolve(
        baseDirectory(), project.getFile() == null ? "target" : project.getBuild().getDirectory());
  }

  /** Executions in one module share the folder, so each adds to the reports of those before. */
  @SuppressWarnings("unchecked")
  final ReportFolder reportFolder() {
    Map<Object, Object> context = Objects.requireNonNullElseGet(getPluginContext(), HashMap::new);
    return (ReportFolder)
        context.computeIfAbsent(reportsDirectory(), key -> new ReportFolder(reportsDirectory()));
  }

  private Path reportsDirectory() {
    return reportsDirectory == null
        ? buildDirectory().resolve("cyk-reports")
        : FileNames.resolve(baseDirectory(), reportsDirectory);
  }

  private Limits limits() {
    if (LongStream.of(maxGrammarMb, maxCaseMb, maxNesting, maxRepeat, maxSteps, maxMemoryMb)
        .anyMatch(limit -> limit < 1)) {
      throw new DiagnosticException(
          null,
          "maxGrammarMb, maxCaseMb, maxNesting, maxRepeat, maxSteps and maxMemoryMb must each be at least 1");
    }
    return new Limits(maxGrammarMb, maxCaseMb, maxNesting, maxRepeat, maxSteps, maxMemoryMb);
  }

  private @Nullable Charset projectEncoding() {
    String key = "project.build.sourceEncoding";
    String name =
        session.getUserProperties().getProperty(key, project.getProperties().getProperty(key, ""));
    try {
      return name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          null, key + " is " + Visible.quoted(name) + ", which is no known encoding");
    }
  }

  /** What the JVM encodes standard output in; only the escaping of what it lacks depends on it. */
  private static Charset consoleCharset() {
    String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    return name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : Charset.defaultCharset();
  }
}
