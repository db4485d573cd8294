package dev.cyk.goal.verify;

import dev.cyk.check.CaseResult;
import dev.cyk.output.DiagnosticText;
import dev.cyk.output.Screen;
import dev.cyk.text.Diagnostic;
import dev.cyk.text.SourceReader;
import dev.cyk.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Workflow commands that put a failure on its fixture's line in a GitHub pull request. */
final class GitHubAnnotations {
  /** GitHub shows no more errors than this for one step. */
  private static final int MOST = 10;

  private static final int MOST_LINES = 40;

  private GitHubAnnotations() {}

  /** The commands for the first problems. Paths are relative to the workspace, as GitHub wants. */
  public static List<String> of(List<SuiteResult> suites, Path workspace, Screen screen) {
    SourceReader names = SourceReader.in(workspace);
    List<String> commands = new ArrayList<>();
    for (SuiteResult suite : suites) {
      for (Diagnostic error : suite.diagnostics()) {
        Span span = error.span();
        if (error.isError()
            && span != null
            && span.source().path() != null
            && commands.size() < MOST) {
          String file = names.name(span.source().path());
          commands.add(
              command(file, span.line(), suite, DiagnosticText.full(error, screen), screen));
        }
      }
      for (CaseResult result : suite.cases()) {
        Path path = result.subject().place().path();
        if (result.isProblem() && path != null && commands.size() < MOST) {
          commands.add(
              command(names.name(path), result.line(), suite, CaseText.of(result, screen), screen));
        }
      }
    }
    return commands;
  }

  private static String command(
      String file, int line, SuiteResult suite, List<String> text, Screen screen) {
    StringJoiner message = new StringJoiner("%0A");
    text.stream().limit(MOST_LINES).forEach(part -> message.add(data(part, screen)));
    return "::error file="
        + property(file, screen)
        + ",line="
        + Math.max(1, line)
        + ",title="
        + property("cyk: " + suite.name(), screen)
        + "::"
        + message;
  }

  /** Shown text has no line break left to escape. */
  private static String data(String text, Screen screen) {
    return screen.show(text).replace("%", "%25");
  }

  private static String property(String text, Screen screen) {
    return data(text, screen).replace(":", "%3A").replace(",", "%2C");
  }
}
