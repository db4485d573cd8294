package dev.cyk.output;

import dev.cyk.text.Diagnostic;
import java.util.List;
import java.util.function.Consumer;

/**
 * The build's log. Every line passes through here, so no user's text can act on a terminal or CI.
 */
public record Console(
    Screen screen, Consumer<String> infos, Consumer<String> warnings, Consumer<String> errors) {
  private static final int INDENT = 4;

  public void info(String line) {
    info(screen.wrap(line, INDENT));
  }

  /** Logs lines that are already laid out. */
  public void info(List<String> lines) {
    print(lines, infos);
  }

  public void warn(String line) {
    warn(screen.wrap(line, INDENT));
  }

  public void warn(List<String> lines) {
    print(lines, warnings);
  }

  public void error(String line) {
    error(screen.wrap(line, INDENT));
  }

  public void error(List<String> lines) {
    print(lines, errors);
  }

  /** Logs a diagnostic in full, at its own severity. */
  public void report(Diagnostic diagnostic) {
    List<String> lines = DiagnosticText.full(diagnostic, screen);
    switch (diagnostic.severity()) {
      case ERROR -> error(lines);
      case WARNING -> warn(lines);
      case NOTE -> info(lines);
    }
  }

  private void print(List<String> lines, Consumer<String> level) {
    for (String line : lines) {
      level.accept(screen.show(line));
    }
  }
}
