package dev.cyk.change;

import dev.cyk.baseline.VersionPair;
import dev.cyk.chart.Acceptor;
import dev.cyk.check.ProjectParser;
import dev.cyk.finding.Cause;
import dev.cyk.finding.FindingEvidence;
import dev.cyk.finding.Findings;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.Lazy;
import dev.cyk.proof.Proof;
import dev.cyk.proof.Prover;
import dev.cyk.search.KnownCases;
import dev.cyk.search.SearchOptions;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds how a suite's language differs from its baseline's, from each of its start rules. */
public final class SuiteDiff {
  /** The steps of a search, unless the user gives a number. */
  public static final long DEFAULT_STEPS = 6_000_000;

  private final VersionPair versions;
  private final SuiteGrammar today;
  private final SuiteGrammar earlier;
  private final SearchOptions options;
  private final Lazy<Renames> renames;
  private final Map<String, Proof> proofsByStart = new HashMap<>();

  public SuiteDiff(VersionPair versions, SearchOptions options) {
    this.versions = versions;
    this.options = options;
    today = versions.today();
    earlier = versions.earlier();
    renames = new Lazy<>(() -> new Renames(earlier.language(), today.language()));
  }

  /**
   * Every difference, whether a case shows it or not. It throws a {@link DiagnosticException} for
   * bad input.
   */
  public Findings findings(KnownCases cases) {
    if (isUnchanged()) {
      return new Findings(
          today,
          versions.name(),
          List.of(),
          List.of("The grammar's text is the same as in the baseline, so nothing was searched."),
          List.of());
    }
    Diagnostics diagnostics = new Diagnostics();
    Comparison found = compare(cases, List.of());
    ComparisonText text = new ComparisonText(found, versions);
    text.diagnostics().forEach(diagnostics::add);
    List<String> summary = new ArrayList<>(text.summary());
    List<String> undecided = new ArrayList<>(found.undecided().stream().map(Cause::rule).toList());
    undecided.addAll(SharedCode.undecided(versions, found));
    if (!undecided.isEmpty()) {
      summary.add(
          0,
          "Changed, with no witness found: "
              + ComparisonText.names(undecided.stream().distinct().toList()));
    }
    if (!found.differs() && !found.provesSameLanguage() && !diagnostics.hasErrors()) {
      summary.add(
          "No difference found. That is no proof that there is none; a larger cyk.searchSteps searches further.");
    }
    return explained(
        new Findings(
            today,
            versions.name(),
            ChangeWitness.findings(inOrder(found.witnesses())),
            summary,
            diagnostics.all()));
  }

  boolean isUnchanged() {
    return versions.hasSameText() && earlierStart().name().equals(today.start().name());
  }

  /**
   * Proves what can be proved, and searches the rest.
   *
   * @param holding the cases that may show a change
   */
  Comparison compare(KnownCases cases, List<KnownCases.Known> holding) {
    List<String> texts =
        cases.all().stream().filter(KnownCases.Known::isShort).map(KnownCases.Known::text).toList();
    try (ProjectParser parser = generatedParser(today);
        ProjectParser earlierParser = generatedParser(earlier)) {
      List<Comparison> all = new ArrayList<>();
      for (Rule start : cases.starts()) {
        Rule before = earlierStart(start);
        if (before != null) {
          Acceptor baseline = versions.earlier(before);
          Acceptor current = versions.today(start);
          Proof proof = prove(baseline, current);
          VersionsUnderTest pair =
              new VersionsUnderTest(
                  new VersionsUnderTest.Side(baseline, earlierParser),
                  new VersionsUnderTest.Side(current, parser),
                  renames.get(),
                  proof.sameTokens(),
                  today.spec().limits());
          all.add(
              new Differ(pair, proof, options.sharedBy(cases.starts().size()))
                  .compare(texts, new KnownCases(List.of(), holding).from(start)));
        }
      }
      return all.stream().reduce(Comparison::and).orElseThrow();
    }
  }

  /** In the order of the current grammar. */
  List<ChangeWitness> inOrder(List<ChangeWitness> witnesses) {
    List<Source> sources = today.language().sources();
    return witnesses.stream()
        .sorted(
            Comparator.comparing((ChangeWitness one) -> one.reason().cause().inBaseline())
                .thenComparingInt(one -> sources.indexOf(one.reason().cause().place().source()))
                .thenComparingInt(one -> one.reason().cause().place().start())
                .thenComparingInt(one -> one.witness().text().length()))
        .toList();
  }

  /** The same, with a table for each open finding, and both trees where they differ. */
  Findings explained(Findings findings) {
    return FindingEvidence.added(
        findings,
        start -> {
          Rule before = earlierStart(start);
          return before == null ? null : versions.earlier(before);
        });
  }

  /** Makes the proof from the suite's own start rule, which {@link #compare} then has ready. */
  void proveEarly() {
    prove(versions.earlier(earlierStart()), versions.today(today.start()));
  }

  private Proof prove(Acceptor baseline, Acceptor current) {
    return proofsByStart.computeIfAbsent(
        current.startRule().name(),
        start ->
            versions.changedClasses().isEmpty()
                ? Prover.prove(baseline, current, renames.get()::today, today.spec().limits(), true)
                : Proof.NONE);
  }

  /** Only a generated parser is part of a version. What is wrong with its classes has been said. */
  private @Nullable ProjectParser generatedParser(SuiteGrammar grammar) {
    return versions.hasOwnParsers() ? ProjectParser.of(grammar) : null;
  }

  /** Null for a start rule of some cases that the baseline lacks: no text had a verdict from it. */
  @Nullable Rule earlierStart(Rule start) {
    return start.name().equals(today.start().name()) ? earlierStart() : counterpart(start);
  }

  /** It throws if the baseline has none. */
  Rule earlierStart() {
    boolean asGiven = earlier.spec().start() != null || today.spec().start() == null;
    Rule start = asGiven ? earlier.start() : counterpart(today.start());
    if (start == null) {
      throw new DiagnosticException(
          null,
          "the baseline "
              + versions.name()
              + " has no rule "
              + today.start().name()
              + " to start from",
          "name its start rule with -Dcyk.baselineStart=RULE");
    }
    return start;
  }

  private @Nullable Rule counterpart(Rule rule) {
    Grammar written = earlier.language().written();
    Rule same = written.lookUp(rule.name());
    return same != null ? same : written.rule(renames.get().inBaseline(rule.name()));
  }
}
