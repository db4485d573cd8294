package dev.cyk.maven;

import dev.cyk.suite.ProjectLayout;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.SourceReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;

/** Finds the suites of one module: those configured, or else those by convention. */
record ModuleSuites(SuiteSpecs specs, ModuleRole role) {
  /**
   * The suites of these {@code <suite>} elements, or by convention if there are none. The list is
   * empty only for a module that has no grammar by design; any other throws.
   */
  List<SuiteSpec> find(List<Element> elements) {
    if (!elements.isEmpty()) {
      return elements.stream()
          .filter(element -> !isForOthers(element))
          .map(specs::configured)
          .toList();
    }
    List<SuiteSpec> suites = byConvention();
    if (suites.isEmpty()
        && (new ProjectLayout(specs.reader()).isUsed() || !conventionIsForOthers())) {
      throw new DiagnosticException(
          null,
          "no grammar found in " + ProjectLayout.GRAMMARS + " or " + ProjectLayout.ANTLR,
          "put one there, or name it in <suites><suite><grammar>; goals other than verify also take -Dcyk.grammar=FILE");
    }
    return suites;
  }

  /** A goal's own elements, or else all executions', which Maven does not give to it. */
  List<Element> lookUp(List<Element> own) {
    return own.isEmpty() ? executions().stream().flatMap(List::stream).distinct().toList() : own;
  }

  /** The suites of the elements that {@link #lookUp} gives, and any others that verify runs. */
  List<SuiteSpec> findInAnyExecution(List<Element> own) {
    List<Element> elements = lookUp(own);
    List<SuiteSpec> suites = new ArrayList<>(find(elements));
    if (!elements.isEmpty() && usesConvention(own)) {
      suites.addAll(byConvention());
    }
    return suites;
  }

  /** Whether {@link #findInAnyExecution} takes the suites by convention. */
  boolean usesConvention(List<Element> own) {
    return lookUp(own).isEmpty()
        || (own.isEmpty()
            && declared().stream()
                .anyMatch(run -> run.getGoals().contains("verify") && elementsOf(run).isEmpty()));
  }

  private List<SuiteSpec> byConvention() {
    return new ProjectLayout(specs.reader()).grammars().stream().map(specs::of).toList();
  }

  /** The suites that other executions of the plugin in this module run. */
  List<SuiteSpec> ofAllExecutions() {
    List<SuiteSpec> suites = new ArrayList<>();
    for (List<Element> elements : executions()) {
      if (elements.isEmpty()) {
        suites.addAll(byConvention());
      }
      elements.forEach(element -> suites.add(specs.configured(element)));
    }
    return suites;
  }

  /** The {@code <suite>} elements of each execution. */
  List<List<Element>> executions() {
    List<List<Element>> executions = new ArrayList<>();
    for (PluginExecution execution : declared()) {
      executions.add(elementsOf(execution));
    }
    return executions;
  }

  private List<PluginExecution> declared() {
    Plugin plugin = role.project().getPlugin(GrammarMojo.PLUGIN_KEY);
    return plugin == null ? List.of() : plugin.getExecutions();
  }

  private List<Element> elementsOf(PluginExecution execution) {
    return Element.ofModel(execution.getConfiguration())
        .child("suites")
        .items("suite", specs.reader());
  }

  private boolean conventionIsForOthers() {
    return role.isBystander()
        && (role.inheritsFromRepository()
            || role.otherModules().stream()
                .anyMatch(folder -> new ProjectLayout(SourceReader.in(folder)).isUsed()));
  }

  /** An inherited suite is another module's if nothing of it is here, and its grammar is there. */
  private boolean isForOthers(Element element) {
    SuiteSpec suite = specs.configured(element);
    Path grammar = suite.grammar().file();
    Path base = specs.reader().baseDirectory();
    if (Files.exists(grammar)
        || !grammar.startsWith(base)
        || suite.cases().places().anyMatch(place -> !place.equals(base) && Files.exists(place))
        || !role.isBystander()) {
      return false;
    }
    return role.otherModules().stream()
        .anyMatch(folder -> Files.exists(folder.resolve(base.relativize(grammar))));
  }
}
