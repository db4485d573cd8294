package dev.cyk.baseline;

import dev.cyk.chart.Acceptor;
import dev.cyk.grammar.Rule;
import dev.cyk.run.Guarded;
import dev.cyk.run.Workers;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Setting;
import dev.cyk.text.Source;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The current grammar of a suite and its baseline, each ready to judge texts by its own code. */
public final class VersionPair {
  private final Baseline baseline;
  private final OwnCode.Loaded loaded;
  private final List<String> changedClasses;
  private final boolean hasSameText;

  /**
   * Reads the baseline, or throws a {@link DiagnosticException}.
   *
   * @param start the baseline's start rule, or null for its own
   */
  public VersionPair(ReadVersion now, Baseline baseline, @Nullable String start) {
    this(now, baseline.read(now.spec(), start, now.grammar().language()), baseline);
  }

  private VersionPair(ReadVersion now, ReadVersion earlier, Baseline baseline) {
    this.baseline = baseline;
    SuiteGrammar rules = earlier.grammar();
    baseline.noteSharedFiles(rules, now.grammar());
    VersionCode then = new VersionCode(rules, earlier.spec(), JavaSources::earlier);
    OwnCode code = new OwnCode(now, then, baseline.report());
    changedClasses = code.changedClasses(true);
    hasSameText =
        texts(rules).equals(texts(now.grammar()))
            && rules.language().notation().equals(now.grammar().language().notation())
            && Objects.equals(
                earlier.spec().settings().get(Setting.JAVACC_OPTIONS),
                now.spec().settings().get(Setting.JAVACC_OPTIONS))
            && changedClasses.isEmpty();
    loaded =
        hasSameText && now.noClass() != null
            ? new OwnCode.Loaded(now.grammar(), rules, false, false)
            : code.load();
  }

  /** The same for a current grammar that has been read with all the code that it needs. */
  public VersionPair(SuiteGrammar current, Baseline baseline, @Nullable String start) {
    this(new ReadVersion(current, current.spec(), null), baseline, start);
  }

  /** The same, with the two versions read side by side. An error in the current one comes first. */
  public static VersionPair read(
      SuiteSpec suite,
      Supplier<ReadVersion> current,
      Baseline baseline,
      @Nullable String start,
      Workers workers) {
    List<ReadVersion> both =
        workers.map(
            2,
            index -> Guarded.get(index == 0 ? current : () -> baseline.read(suite, start, null)));
    return new VersionPair(both.get(0), both.get(1), baseline);
  }

  /** It has the rules of the grammar that was given, and may have other classes. */
  public SuiteGrammar today() {
    return loaded.current();
  }

  public SuiteGrammar earlier() {
    return loaded.earlier();
  }

  /** How messages call the baseline. */
  public String name() {
    return baseline.name();
  }

  public Acceptor today(Rule start) {
    return today().acceptor(start);
  }

  /** Throws if the rule reaches one that is undefined. */
  public Acceptor earlier(Rule start) {
    Diagnostics diagnostics = new Diagnostics();
    earlier().checkDefined(List.of(start), diagnostics);
    try {
      diagnostics.throwIfErrors();
    } catch (DiagnosticException undefined) {
      throw baseline.inBaseline(undefined);
    }
    return earlier().acceptor(start);
  }

  /** Whether the grammar's files are the same, and the classes that its code uses. */
  public boolean hasSameText() {
    return hasSameText;
  }

  /** The simple names of the hand-written classes that the grammar's code uses, and that differ. */
  public List<String> changedClasses() {
    return changedClasses;
  }

  /** Whether each version has its own generated parser. If not, the earlier must not run one. */
  public boolean hasOwnParsers() {
    return loaded.hasParsers();
  }

  /** False if the lexers had to be run without their code, so that a witness may not hold. */
  public boolean runsLexerCode() {
    return loaded.isComplete();
  }

  private static List<String> texts(SuiteGrammar grammar) {
    return grammar.language().sources().stream().map(Source::text).toList();
  }
}
