package dev.cyk.notation;

import dev.cyk.grammar.Rule;
import dev.cyk.lexing.WrittenGrammar;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Settings;
import dev.cyk.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** What one of our own readers makes of some files' texts. */
public record Reading(WrittenGrammar written, List<Diagnostic> diagnostics) {
  /** Reads the texts as files named g, g2 and so on. */
  public static Reading of(WrittenNotation notation, String... texts) {
    return of(notation, Settings.NONE, texts);
  }

  /** Reads a text whose first lines may be settings, as in {@code set escapes=true}. */
  public static Reading withSettings(WrittenNotation notation, String text) {
    Settings settings = Settings.NONE;
    String rest = text;
    for (; rest.startsWith("set "); rest = rest.substring(rest.indexOf('\n') + 1)) {
      int equals = rest.indexOf('=');
      settings =
          settings.with(rest.substring(4, equals), rest.substring(equals + 1, rest.indexOf('\n')));
    }
    return of(notation, settings, rest);
  }

  private static Reading of(WrittenNotation notation, Settings settings, String... texts) {
    List<Source> sources = new ArrayList<>();
    for (String text : texts) {
      sources.add(Source.of(sources.isEmpty() ? "g" : "g" + (sources.size() + 1), text));
    }
    Diagnostics diagnostics = new Diagnostics();
    return new Reading(
        notation.parse(sources, settings, Limits.DEFAULT, diagnostics), diagnostics.all());
  }

  /**
   * The cases of a table. Each is a grammar's lines, then the lines of its {@link #outcome} behind
   * {@code >> }, then a blank line.
   */
  public static Stream<Arguments> table(String table) {
    return Stream.of(table.strip().split("\n\n(?<=>> .{0,300}\n\n)", -1))
        .map(
            entry -> {
              int outcome = entry.indexOf("\n>> ");
              return Arguments.of(
                  entry.substring(0, outcome), entry.substring(outcome + 4).replace("\n>> ", "\n"));
            });
  }

  /** The diagnostics, then the printed grammar unless there are errors. */
  public String outcome() {
    List<String> lines = new ArrayList<>();
    diagnostics.forEach(found -> lines.add((found.isError() ? "" : "warning ") + found));
    if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
      lines.add(written.grammar().toString());
    }
    return String.join("\n", lines);
  }

  /** The source text of each alternative of a rule. */
  public List<String> alternatives(String rule) {
    return written.grammar().rule(rule).alternatives().stream()
        .map(alternative -> alternative.span().text())
        .toList();
  }

  public List<String> namesOf(Rule.Kind kind) {
    return written.grammar().rules().stream()
        .filter(rule -> rule.kind() == kind)
        .map(Rule::name)
        .toList();
  }
}
