package dev.cyk.maven;

import dev.cyk.text.SourceReader;
import java.util.List;

/**
 * One execution of the plugin in a module.
 *
 * @param configuration its own over the plugin's, with expressions and properties evaluated
 */
record Execution(String id, List<String> goals, State state, Element configuration) {
  static final String COMMAND_LINE = "default-cli";

  /** Whether a build runs it. */
  enum State {
    RUNS,
    /** Skipped by a property, which another build may set otherwise. */
    SWITCHED_OFF,
    /** Without a goal or a phase, or skipped for good. */
    NEVER_RUNS
  }

  boolean verifies() {
    return goals.contains("verify");
  }

  /** Its {@code <suite>} elements. */
  List<Element> suites(SourceReader reader) {
    return configuration.child("suites").items("suite", reader);
  }

  /** Whether the two give their suites the same settings. */
  boolean hasTheSettingsOf(Execution other) {
    for (String name : SuiteSettingsMojo.declared().keySet()) {
      if (!configuration.child(name).saysTheSameAs(other.configuration.child(name))) {
        return false;
      }
    }
    return true;
  }
}
