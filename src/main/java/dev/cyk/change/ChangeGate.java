package dev.cyk.change;

import dev.cyk.baseline.BaseVersion;
import dev.cyk.baseline.ChangeBase;
import dev.cyk.baseline.VersionPair;
import dev.cyk.check.CaseResult;
import dev.cyk.finding.Cause;
import dev.cyk.finding.Finding;
import dev.cyk.finding.Findings;
import dev.cyk.finding.Witness;
import dev.cyk.fixture.Place;
import dev.cyk.grammar.Rule;
import dev.cyk.search.KnownCases;
import dev.cyk.search.SearchOptions;
import dev.cyk.search.StepCounter;
import dev.cyk.search.TrialRunner;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Demands a case for each change to a suite's language since its base. The suites of a run share
 * it.
 */
public final class ChangeGate {
  private static final int MOST_WARNINGS = 50;

  private final ChangeBase bases;
  private final long steps;

  /**
   * What the gate came to.
   *
   * @param findings null if nothing was compared
   * @param needsCases whether the suite has checked nothing unless it has a case
   */
  public record Result(@Nullable Findings findings, boolean needsCases) {}

  /** Takes the environment in which a CI names the base, and the steps for one suite's search. */
  public ChangeGate(Map<String, String> environment, long steps) {
    bases = new ChangeBase(environment);
    this.steps = steps;
  }

  /** What is left to do once a suite's cases have run. */
  public interface Pending {
    /**
     * Throws a {@link DiagnosticException} where the gate must not pass.
     *
     * @param results of all the suite's cases
     */
    Result check(List<CaseResult> results);
  }

  /**
   * Does the part of a comparison with the base that needs no case, and so can run beside them. It
   * throws a {@link DiagnosticException} where the gate must not pass.
   */
  public Pending prepare(SuiteGrammar grammar, String changesSince, Diagnostics diagnostics) {
    BaseVersion base = bases.find(grammar, changesSince, diagnostics);
    if (base instanceof BaseVersion.Unchanged unchanged) {
      return results -> new Result(unchanged(grammar, unchanged), false);
    } else if (base instanceof BaseVersion.Earlier earlier) {
      return prepare(grammar, earlier, diagnostics);
    }
    diagnostics.note(null, base.line());
    return results -> new Result(null, !(base instanceof BaseVersion.CleanTag));
  }

  private Pending prepare(
      SuiteGrammar grammar, BaseVersion.Earlier earlier, Diagnostics diagnostics) {
    SearchOptions options = SearchOptions.checked(0, steps);
    VersionPair versions;
    SuiteDiff diff;
    try {
      versions = new VersionPair(grammar, earlier.baseline(), null);
      diff = new SuiteDiff(versions, options);
      versions.earlier(diff.earlierStart());
    } catch (DiagnosticException unreadable) {
      warnOfUnreadable("changes to the grammar", unreadable, diagnostics);
      return results -> new Result(null, true);
    }
    if (diff.isUnchanged()) {
      Findings none = unchanged(grammar, new BaseVersion.Unchanged(versions.name()));
      return results -> new Result(none, false);
    }
    diff.proveEarly();
    return results -> compare(grammar, versions, diff, results, diagnostics);
  }

  private static void warnOfUnreadable(
      String changes, DiagnosticException unreadable, Diagnostics diagnostics) {
    // A limit is the build's to raise, and lowering one must not switch the gate off.
    if (unreadable.isOverLimit()) {
      throw unreadable;
    }
    diagnostics.warning(
        null,
        changes
            + " cannot be checked, since its earlier version cannot be read: "
            + unreadable.diagnostics().get(0));
  }

  /** A fault of the base must not stop the build that mends it. */
  private static boolean canStartAt(
      Rule start, VersionPair versions, SuiteDiff diff, Diagnostics diagnostics) {
    Rule before = diff.earlierStart(start);
    try {
      if (before != null) {
        versions.earlier(before);
      }
      return true;
    } catch (DiagnosticException unreadable) {
      warnOfUnreadable("changes from the start rule " + start.name(), unreadable, diagnostics);
      return false;
    }
  }

  private static Result compare(
      SuiteGrammar grammar,
      VersionPair versions,
      SuiteDiff diff,
      List<CaseResult> results,
      Diagnostics diagnostics) {
    List<CaseResult> readable =
        results.stream().filter(result -> result.status() != CaseResult.Status.ERROR).toList();
    KnownCases cases = KnownCases.of(readable.stream().map(CaseResult::subject).toList(), grammar);
    List<Rule> starts =
        cases.starts().stream()
            .filter(start -> canStartAt(start, versions, diff, diagnostics))
            .toList();
    Comparison found =
        diff.compare(
            new KnownCases(starts, cases.all()),
            IntStream.range(0, readable.size())
                .filter(i -> readable.get(i).status() == CaseResult.Status.PASSED)
                .mapToObj(cases.all()::get)
                .toList());
    ComparisonText text = new ComparisonText(found, versions);
    text.diagnostics().forEach(diagnostics::add);
    warnOfUndecided(found, versions, diagnostics);
    List<ChangeWitness> witnesses = new ArrayList<>(found.witnesses());
    if (!versions.runsLexerCode() && witnesses.removeIf(one -> !holds(one.witness(), grammar))) {
      diagnostics.warning(
          null,
          "some changes are left out, since their texts get another verdict once the lexer's code runs");
    }
    List<Finding> findings = findings(diff.inOrder(witnesses), found.showing());
    return new Result(
        diff.explained(new Findings(grammar, versions.name(), findings, text.summary(), List.of())),
        false);
  }

  /** Whether a case of it would pass. No change may be demanded that no case can show. */
  private static boolean holds(Witness witness, SuiteGrammar grammar) {
    TrialRunner runner =
        new TrialRunner(
            grammar.acceptor(grammar.rule(witness.start(), null)),
            grammar.spec().limits(),
            new StepCounter());
    TrialRunner.Ruling ruling = runner.ruleInFull(witness.text());
    return ruling != null && ruling.rejectAt() == Math.max(0, witness.rejectAt());
  }

  private static Findings unchanged(SuiteGrammar grammar, BaseVersion.Unchanged base) {
    return new Findings(grammar, base.base(), List.of(), List.of(base.line() + "."), List.of());
  }

  /**
   * One for each edit and direction, and then one for each text. Those that a case shows come last.
   */
  private static List<Finding> findings(List<ChangeWitness> witnesses, List<ShowingCase> showing) {
    Set<List<Object>> seen = new HashSet<>();
    List<ChangeWitness> open = new ArrayList<>();
    Map<Place, List<ChangeWitness>> shown = new LinkedHashMap<>();
    for (ChangeWitness change : witnesses) {
      if (seen.add(List.of(change.kind(), change.reason().key()))) {
        showing.stream()
            .filter(one -> one.shows(change))
            .findFirst()
            .map(
                one ->
                    shown.computeIfAbsent(
                        one.known().subject().place(), absent -> new ArrayList<>()))
            .orElse(open)
            .add(change);
      }
    }
    // A case may show a change that the search has missed.
    for (ShowingCase one : showing) {
      Reason reason = one.reasons().get(0);
      if (seen.add(List.of(one.kind(), reason.key()))) {
        shown
            .computeIfAbsent(one.known().subject().place(), absent -> new ArrayList<>())
            .add(new ChangeWitness(one.kind(), one.witness(), reason, one.reasons()));
      }
    }
    List<Finding> all = new ArrayList<>(ChangeWitness.findings(open));
    shown.forEach(
        (place, changes) ->
            ChangeWitness.findings(changes).forEach(finding -> all.add(finding.shownBy(place))));
    return all;
  }

  private static void warnOfUndecided(
      Comparison found, VersionPair versions, Diagnostics diagnostics) {
    String[] help = {
      "if the edit changes the language, add a case that shows it; a larger cyk.searchSteps searches further"
    };
    String neither = "the search found no text that shows it, and it is not proved harmless";
    List<Cause> undecided = found.undecided();
    for (Cause cause : undecided.subList(0, Math.min(MOST_WARNINGS, undecided.size()))) {
      diagnostics.warning(
          cause.inBaseline() ? null : cause.place(), cause.description() + "; " + neither, help);
    }
    if (undecided.size() > MOST_WARNINGS) {
      List<String> rest = undecided.stream().skip(MOST_WARNINGS).map(Cause::rule).toList();
      diagnostics.warning(null, "so it is with the edits of " + String.join(", ", rest));
    }
    boolean isNamed = !undecided.isEmpty() || !found.rules().predicates().isEmpty();
    List<String> code = SharedCode.undecided(versions, found);
    if (!code.isEmpty()) {
      diagnostics.warning(
          null, "the code has changed in " + ComparisonText.names(code) + "; " + neither, help);
    } else if (!found.differs() && !found.provesSameLanguage() && !isNamed) {
      diagnostics.warning(null, "the grammar has changed; " + neither, help);
    }
  }
}
