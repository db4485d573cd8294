package dev.cyk.defect;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Language;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The defects of a suite's grammar.
 *
 * @param roots the rules that count as used
 */
public record SuiteDefects(List<String> roots, List<Defect> defects) {
  public static SuiteDefects of(
      SuiteGrammar grammar, Collection<Rule> starts, List<SuiteSpec> allSuites) {
    List<String> roots = roots(grammar, starts, allSuites);
    // What a false predicate switches off is no defect.
    Language language = grammar.language().withTruePredicates();
    return new SuiteDefects(
        roots, Linter.lint(language, grammar.recogniser(language).grammar(), roots));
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
