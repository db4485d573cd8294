package dev.cyk.maven;

import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseSources;
import dev.cyk.fixture.Expectation;
import dev.cyk.fixture.Glob;
import dev.cyk.lexing.TokenOptions;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.notation.LexerCode;
import dev.cyk.suite.Gates;
import dev.cyk.suite.ProjectLayout;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Encoding;
import dev.cyk.text.FileNames;
import dev.cyk.text.SourceReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns configuration into suites.
 *
 * @param defaults the plugin's parameters that suites share, by name
 * @param reader reads the project's files, in the project's encoding
 */
record SuiteSpecs(
    Map<String, @Nullable String> defaults,
    Properties commandLine,
    SourceReader reader,
    Supplier<List<Path>> classpath) {

  /** The elements that only a suite has. */
  static final List<String> PARTS =
      List.of(
          "grammar",
          "name",
          "imports",
          "accepts",
          "rejects",
          "fixtures",
          "acceptFiles",
          "rejectFiles");

  /** The suite of a {@code <suite>} element. */
  SuiteSpec configured(Element suite) {
    suite.allowOnly(Stream.concat(PARTS.stream(), Settings.NAMES.stream()).toList(), reader);
    if (!suite.child("grammar").exists()) {
      throw suite.error(reader, "this <suite> has no <grammar>");
    }
    return build(path(suite.child("grammar")), suite);
  }

  /** The suite of a grammar that no element configures. */
  SuiteSpec of(Path grammar) {
    return build(grammar, Element.NONE);
  }

  private SuiteSpec build(Path grammar, Element suite) {
    Settings settings = new Settings(suite, defaults, commandLine, reader);
    ProjectLayout layout = new ProjectLayout(reader);
    String given = suite.child("name").text(reader);
    String name = given.isEmpty() ? ProjectLayout.suiteName(grammar) : given;
    Encoding encoding = new Encoding(settings.charset("encoding"), reader.encoding().project());
    GrammarRequest request =
        new GrammarRequest(
            grammar,
            suite.child("imports").items("import", reader).stream().map(this::path).toList(),
            layout.searchFolders(),
            settings.text("notation"),
            new TokenOptions(
                settings.text("ignore"),
                settings.text("tokenRules"),
                settings.text("caseInsensitive")),
            new LexerCode(settings.text("lexerClass"), settings.flag("interpretLexer"), classpath),
            new SourceReader(reader.baseDirectory(), encoding, reader.limits(), reader.store()));
    Element fixtures = suite.child("fixtures");
    CaseSources cases =
        new CaseSources(
            inline(suite),
            fixtures.exists() ? List.of(path(fixtures)) : List.of(),
            fixtures.exists() ? List.of() : layout.fixturesOf(name),
            globs(suite, Expectation.ACCEPT),
            globs(suite, Expectation.REJECT));
    return new SuiteSpec(
        name,
        request,
        settings.text("start"),
        settings.flag("allowUndefined"),
        cases,
        settings.flag("exact"),
        new Gates(
            settings.flag("coverage"),
            settings.percentage("minimumCoverage"),
            settings.flag("failOnAmbiguity")));
  }

  private List<Case> inline(Element suite) {
    List<Case> cases = new ArrayList<>();
    for (Expectation expectation : Expectation.values()) {
      int number = 0;
      for (Element item : suite.child(expectation.word() + "s").items(expectation.word(), reader)) {
        cases.add(
            Case.plain(
                expectation.word() + "-" + ++number,
                item.place(reader),
                expectation,
                item.text(reader)));
      }
    }
    return cases;
  }

  private List<Glob> globs(Element suite, Expectation expectation) {
    String item = expectation.word() + "File";
    return suite.child(item + "s").items(item, reader).stream()
        .map(element -> Glob.of(reader.baseDirectory(), required(element)))
        .toList();
  }

  private Path path(Element element) {
    return FileNames.resolve(reader.baseDirectory(), required(element));
  }

  private String required(Element element) {
    if (element.text(reader).isBlank()) {
      throw element.error(reader, "<" + element.name() + "> is empty");
    }
    return element.value();
  }
}
