package dev.cyk.baseline;

import dev.cyk.lexing.Lexer;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.tool.GeneratedCode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each of two versions its own classes: the project's where they fit, and else ones that are
 * generated and compiled here. If one lexer cannot run its code, neither does, since all that the
 * code does would then look like a change.
 */
final class OwnCode {
  private static final String ASSUMED = " code. Assumed: predicates hold and actions do nothing";
  private static final String COMPILE =
      "for cases that are sure to hold, compile it first: mvn test-compile cyk:diff";

  /**
   * The two versions, ready to run.
   *
   * @param hasParsers whether each has its own generated parser
   * @param isComplete whether each lexer runs all the code that the suite would have it run
   */
  record Loaded(
      SuiteGrammar current, SuiteGrammar earlier, boolean hasParsers, boolean isComplete) {}

  private final ReadVersion read;
  private final VersionCode now;
  private final VersionCode then;
  private final Consumer<Diagnostic> report;

  OwnCode(ReadVersion read, VersionCode then, Consumer<Diagnostic> report) {
    this.read = read;
    this.now = new VersionCode(read.grammar(), read.spec(), JavaSources::current);
    this.then = then;
    this.report = report;
  }

  /** The hand-written classes that the versions' code uses, and that differ between them. */
  List<String> changedClasses(boolean withParser) {
    Map<String, String> current = now.helperCode(withParser);
    Map<String, String> earlier = then.helperCode(withParser);
    return Stream.concat(current.keySet().stream(), earlier.keySet().stream())
        .filter(name -> !Objects.equals(current.get(name), earlier.get(name)))
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether both lexers have code, and are generated from the same rules and the same code. */
  private boolean hasSameLexer() {
    return isSame(now.lexer(), then.lexer()) && changedClasses(false).isEmpty();
  }

  Loaded load() {
    boolean withParsers = now.parser() != null && then.parser() != null;
    Diagnostic noClass = read.noClass();
    if (noClass != null && !isCompiled()) {
      return withoutCode(noClass.message(), COMPILE);
    } else if (withParsers && !isCompiled()) {
      report.accept(
          Diagnostic.note(
              null,
              "the generated parsers are not compared, since nothing is compiled",
              "compile first: mvn test-compile cyk:diff"));
    } else if (withParsers) {
      try {
        return load(true);
      } catch (DiagnosticException e) {
        report.accept(
            Diagnostic.warning(
                null,
                "the generated parsers are not compared, since one of them cannot be made",
                e.diagnostics().get(0).message()));
      }
    }
    try {
      return load(false);
    } catch (DiagnosticException e) {
      return noClass != null
          ? withoutCode(noClass.message(), COMPILE)
          : withoutCode(e.diagnostics().get(0).message(), "so a change to the code is not seen");
    }
  }

  private Loaded load(boolean withParsers) {
    SuiteGrammar current = read.grammar();
    boolean isSame =
        withParsers
            ? isSame(now.parser(), then.parser()) && changedClasses(true).isEmpty()
            : hasSameLexer();
    if (!withParsers && isDispensable()) {
      return new Loaded(current, then.withoutCode(), false, true);
    }
    // A class may be older than an edit, which it would hide.
    if (read.noClass() != null
        || (!isSame
            && (withParsers || runsCode())
            && (!isUpToDate(withParsers) || !changedClasses(withParsers).isEmpty()))) {
      current = now.withOwnClasses(withParsers, now);
      isSame = false;
    }
    SuiteGrammar earlier = isSame ? borrowed(withParsers) : null;
    return new Loaded(
        current,
        earlier != null ? earlier : then.withOwnClasses(withParsers, now),
        withParsers,
        true);
  }

  /** Whether the code makes no tokens, so that the suite runs without it, and has not changed. */
  private boolean isDispensable() {
    GeneratedCode current = now.lexer();
    GeneratedCode earlier = then.lexer();
    return read.noClass() == null
        && !runsCode()
        && current != null
        && earlier != null
        && current.handWritten().equals(earlier.handWritten());
  }

  private boolean runsCode() {
    Lexer lexer = read.grammar().language().lexer();
    return !lexer.withoutCode().equals(lexer);
  }

  private boolean isUpToDate(boolean withParser) {
    Diagnostics said = new Diagnostics();
    try {
      now.withProjectClasses(withParser, said);
      return said.all().stream().noneMatch(one -> one.severity() == Diagnostic.Severity.WARNING);
    } catch (DiagnosticException notCompiled) {
      return false;
    }
  }

  /** The earlier version with the project's classes, or null if it does not find them. */
  private @Nullable SuiteGrammar borrowed(boolean withParser) {
    try {
      return then.withProjectClasses(withParser, new Diagnostics());
    } catch (DiagnosticException underAnotherName) {
      return null;
    }
  }

  /** Whether the project has any classes of its own. Its code may need them all. */
  private boolean isCompiled() {
    return read.spec().grammar().project().classpath().stream().anyMatch(Files::isDirectory);
  }

  private Loaded withoutCode(String reason, String help) {
    String which =
        now.lexer() == null
            ? "the baseline's lexer runs without its"
            : then.lexer() == null
                ? "the current lexer runs without its"
                : "both lexers run without their";
    report.accept(Diagnostic.warning(null, which + ASSUMED, reason, help));
    return new Loaded(now.withoutCode(), then.withoutCode(), false, false);
  }

  private static boolean isSame(@Nullable GeneratedCode one, @Nullable GeneratedCode other) {
    return one != null && other != null && one.fingerprint().equals(other.fingerprint());
  }
}
