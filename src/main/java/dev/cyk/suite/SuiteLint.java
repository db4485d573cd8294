package dev.cyk.suite;

import dev.cyk.analysis.UndefinedRules;
import dev.cyk.analysis.lint.Facts;
import dev.cyk.analysis.lint.Finding;
import dev.cyk.analysis.lint.Linter;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseFinder;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * All that {@code lint} has to say of a suite's grammar.
 *
 * @param facts those of each start rule, the suite's own first
 */
public record SuiteLint(Language language, List<Diagnostic> findings, List<Facts> facts) {
  /** Lints a grammar. Its fixtures are read only for the start rules that they name. */
  public static SuiteLint of(
      SuiteGrammar grammar, List<Diagnostic> ofReading, List<SuiteSpec> allSuites) {
    SuiteSpec spec = grammar.spec();
    Diagnostics ofFixtures = new Diagnostics();
    Map<String, Rule> starts = new LinkedHashMap<>(Map.of(grammar.start().name(), grammar.start()));
    try {
      List<Case> cases = CaseFinder.find(spec.cases(), spec.reader(), ofFixtures);
      grammar.startRules(cases, ofFixtures).values().forEach(rule -> starts.put(rule.name(), rule));
    } catch (DiagnosticException broken) {
      ofFixtures.absorb(broken);
    }
    Language language = grammar.language();
    List<Diagnostic> findings = new ArrayList<>(ofReading);
    List<Facts> facts = new ArrayList<>();
    for (Rule start : starts.values()) {
      facts.add(Facts.of(language.startingAt(start.name()), start.name()));
      if (facts.get(facts.size() - 1).isEmpty()) {
        findings.add(
            Diagnostic.warning(
                start.span(), "the language of " + start.name() + " is empty, which fails verify"));
      }
    }
    List<String> roots = roots(grammar, starts.values(), allSuites);
    UndefinedRules.in(language.written().reachableFrom(roots), language.written(), true)
        .forEach(findings::add);
    lint(grammar, roots).forEach(finding -> findings.add(finding.diagnostic()));
    if (ofFixtures.hasErrors()) {
      findings.add(
          Diagnostic.note(
              null,
              "the fixtures have errors, which verify shows; start rules may be missing here"));
    }
    return new SuiteLint(language, findings, facts);
  }

  /** The warnings for {@code verify}: one for each kind of defect. */
  static List<Diagnostic> brief(
      SuiteGrammar grammar, Collection<Rule> starts, List<SuiteSpec> allSuites) {
    return Linter.brief(lint(grammar, roots(grammar, starts, allSuites)));
  }

  public long warnings() {
    return findings.stream().filter(found -> found.severity() != Diagnostic.Severity.NOTE).count();
  }

  private static List<Finding> lint(SuiteGrammar grammar, List<String> roots) {
    return Linter.lint(grammar.language(), grammar.recogniser(grammar.language()).grammar(), roots);
  }

  /** The start rules of this suite, and of other suites for the same file. */
  private static List<String> roots(
      SuiteGrammar grammar, Collection<Rule> starts, List<SuiteSpec> allSuites) {
    Set<String> roots = new LinkedHashSet<>(List.of(grammar.start().name()));
    starts.forEach(start -> roots.add(start.name()));
    Grammar written = grammar.language().written();
    Expr.Reference declared = written.declaredStart();
    String byDefault = declared != null ? declared.name() : written.rules().get(0).name();
    for (SuiteSpec other : allSuites) {
      if (other.grammar().file().equals(grammar.spec().grammar().file())) {
        Rule start = written.lookUp(Objects.requireNonNullElse(other.start(), byDefault));
        if (start != null) {
          roots.add(start.name());
        }
      }
    }
    return List.copyOf(roots);
  }
}
