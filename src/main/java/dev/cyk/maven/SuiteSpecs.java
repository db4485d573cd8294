package dev.cyk.maven;

import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseSources;
import dev.cyk.fixture.Expectation;
import dev.cyk.fixture.Glob;
import dev.cyk.fixture.Splitter;
import dev.cyk.host.HostProject;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.suite.ProjectLayout;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.FileNames;
import dev.cyk.text.Setting;
import dev.cyk.text.Settings;
import dev.cyk.text.SourceReader;
import dev.cyk.tool.ToolBuild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Turns configuration into suites.
 *
 * @param reader reads the project's files, in the project's encoding
 */
record SuiteSpecs(PomModel pom, SourceReader reader, HostProject project, List<ToolBuild> builds) {
  /** In a property, a list's items stand between commas or lines, each before a {@code NAME =}. */
  private static final String BETWEEN_ITEMS = "\\s*[,\\n]\\s*(?=[\\p{L}_<][\\p{L}\\p{N}_ .<>-]*=)";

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
          "rejectFiles",
          "pendingFiles",
          "excludedFiles");

  /** The suite of a {@code <suite>} element of an execution. */
  SuiteSpec configured(Element suite, Execution holder) {
    List<String> known = new ArrayList<>(PARTS);
    known.addAll(SuiteSettingsMojo.declared().keySet());
    suite.allowOnly(known, reader);
    if (!suite.child("grammar").exists()) {
      throw suite.error(reader, "this <suite> has no <grammar>");
    }
    return build(path(suite.child("grammar")), suite, holder);
  }

  /** The suite of a grammar that no element configures. */
  SuiteSpec of(Path grammar, Execution holder) {
    return build(grammar, Element.NONE, holder);
  }

  /** The command line wins over the suite, that over its execution, and that over properties. */
  Settings settings(Element suite, Execution holder) {
    Map<String, Settings.Value> values = new HashMap<>();
    List<String> flags = new ArrayList<>();
    for (Map.Entry<String, Class<?>> setting : SuiteSettingsMojo.declared().entrySet()) {
      String name = setting.getKey();
      boolean isList = setting.getValue() == List.class;
      String text = pom.typed(name);
      Element element = suite.child(name).exists() ? suite.child(name) : parameter(name, holder);
      if (text == null && element.exists()) {
        values.put(name, value(element, isList));
      } else {
        text = text == null ? pom.property(name) : text;
        if (text != null) {
          values.put(
              name,
              new Settings.Value(isList ? List.of(text.split(BETWEEN_ITEMS)) : List.of(text), ""));
        }
      }
      if (values.containsKey(name) && setting.getValue() == Boolean.class) {
        flags.add(name);
      }
    }
    Settings settings = new Settings(values);
    // A misspelt flag is an error also where nothing asks for it.
    flags.forEach(name -> settings.get(new Setting.OptionalFlag(name)));
    return settings;
  }

  /** What this execution sets for itself also holds for the suites that it takes from another. */
  private Element parameter(String name, Execution holder) {
    Element found = holder.configuration().child(name);
    for (Execution own : pom.declared) {
      Element set = own.configuration().child(name);
      if (own.id().equals(pom.current.id()) && !set.saysTheSameAs(pom.common.child(name))) {
        found = set;
      }
    }
    return found.value().isEmpty() && found.children().isEmpty() ? Element.NONE : found;
  }

  private Settings.Value value(Element element, boolean isList) {
    List<String> items = new ArrayList<>();
    if (!isList) {
      items.add(element.text(reader));
    } else if (element.children().isEmpty()) {
      items.addAll(
          element.value().isEmpty() ? List.of() : List.of(element.value().split(BETWEEN_ITEMS)));
    } else {
      // Maven has put the parameter's property beside the items.
      Element list = new Element(element.name(), "", element.children(), null, 0);
      for (Element item : list.items(element.name().replaceFirst("s$", ""), reader)) {
        items.add(item.text(reader));
      }
    }
    return new Settings.Value(items, element.line() > 0 ? element.place(reader).toString() : "");
  }

  private SuiteSpec build(Path grammar, Element suite, Execution holder) {
    Settings settings = settings(suite, holder);
    ProjectLayout layout = new ProjectLayout(reader, builds);
    String given = suite.child("name").text(reader);
    String name = given.isEmpty() ? ProjectLayout.suiteName(grammar) : given;
    GrammarRequest request =
        new GrammarRequest(
            grammar,
            suite.child("imports").items("import", reader).stream().map(this::path).toList(),
            layout.searchFolders(),
            settings,
            project,
            reader.with(settings),
            builds,
            null);
    Element fixtures = suite.child("fixtures");
    Pattern separator = settings.get(Setting.SPLIT);
    CaseSources cases =
        new CaseSources(
            inline(suite),
            fixtures.exists() ? List.of(path(fixtures)) : List.of(),
            fixtures.exists() ? List.of() : layout.fixturesOf(name),
            globs(suite, "acceptFile"),
            globs(suite, "rejectFile"),
            globs(suite, "pendingFile"),
            globs(suite, "excludedFile"),
            separator == null ? null : new Splitter(separator, settings.get(Setting.EXACT)),
            settings.get(Setting.TREES));
    return new SuiteSpec(name, request, cases);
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

  private List<Glob> globs(Element suite, String item) {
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
