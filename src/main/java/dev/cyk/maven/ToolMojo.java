package dev.cyk.maven;

import dev.cyk.report.Console;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.FileNames;
import dev.cyk.text.Visible;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that works on a project's suites, or on one grammar file in a folder with no pom. */
public abstract class ToolMojo extends GrammarMojo {
  /** A grammar file to use instead of the project's suites. It needs no pom. */
  @Parameter(property = "cyk.grammar")
  private @Nullable String grammar;

  /** The name of the one suite to use. By default all. */
  @Parameter(property = "cyk.suite")
  private @Nullable String suite;

  /** Does the goal's work on one or more suites. */
  abstract void run(List<SuiteSpec> suites, Console console) throws MojoFailureException;

  /**
   * Whether the goal cuts any text into tokens. If not, a lexer's code need not be compiled yet.
   */
  boolean readsText() {
    return true;
  }

  @Override
  Map<String, @Nullable String> defaults() {
    Map<String, @Nullable String> all = super.defaults();
    if (!readsText()) {
      all.put("interpretLexer", "true");
    }
    return all;
  }

  @Override
  final void run(Console console) throws MojoFailureException {
    List<SuiteSpec> suites =
        grammar == null
            ? named(moduleSuites().findInAnyExecution(suiteElements()), console)
            : given(grammar);
    if (!suites.isEmpty()) {
      run(suites, console);
    }
  }

  /** The only suite, for work that cannot be done on several at once. */
  static SuiteSpec only(List<SuiteSpec> suites, String work) {
    if (suites.size() > 1) {
      throw new DiagnosticException(
          null,
          work + " needs one suite, but there are " + suites.size(),
          "choose with -Dcyk.suite=NAME from " + names(suites));
    }
    return suites.get(0);
  }

  /** Reads a suite's grammar and logs what was understood, with any warnings. */
  static SuiteGrammar load(SuiteSpec spec, Console console) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      SuiteGrammar loaded = SuiteGrammar.load(spec, diagnostics);
      console.info(spec.name() + ": " + loaded.description());
      return loaded;
    } finally {
      diagnostics.all().stream()
          .filter(diagnostic -> !diagnostic.isError())
          .limit(20)
          .forEach(console::report);
    }
  }

  /** The file with the settings of its suite, if it has one; once in a build of several modules. */
  private List<SuiteSpec> given(String file) {
    MavenProject top = session.getTopLevelProject();
    if (top != null && !top.getId().equals(project.getId())) {
      return List.of();
    }
    Path path = FileNames.resolve(baseDirectory(), file);
    ModuleSuites module = moduleSuites();
    SuiteSpecs specs = module.specs();
    return List.of(
        module.lookUp(suiteElements()).stream()
            .map(specs::configured)
            .filter(
                spec ->
                    spec.grammar().file().equals(path)
                        && (suite == null || spec.name().equals(suite)))
            .findFirst()
            .orElseGet(() -> specs.of(path)));
  }

  private List<SuiteSpec> named(List<SuiteSpec> all, Console console) {
    List<SuiteSpec> chosen =
        all.stream().filter(spec -> suite == null || spec.name().equals(suite)).toList();
    if (all.isEmpty()) {
      console.info("No grammar in this module.");
    } else if (chosen.isEmpty()) {
      throw new DiagnosticException(
          null,
          "there is no suite " + Visible.quoted(String.valueOf(suite)),
          "the suites are " + names(all));
    }
    return chosen;
  }

  private static String names(List<SuiteSpec> suites) {
    return Visible.shortened(String.join(", ", suites.stream().map(SuiteSpec::name).toList()), 300);
  }
}
