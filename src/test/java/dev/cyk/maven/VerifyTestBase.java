package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh project, with the verify mojo as the harness configures it. */
@MojoTest
abstract class VerifyTestBase {
  static final String PAIRS = "S -> aSb | ab\n";

  @TempDir Path folder;
  Build build;

  @BeforeEach
  @InjectMojo(goal = "verify")
  void createProject(VerifyMojo mojo) {
    build = new Build(mojo, folder);
  }

  /** The log of a build that must pass. */
  String green() {
    Build.Outcome outcome = build.run();
    assertThat(outcome.failure()).as(outcome.log()).isNull();
    return outcome.log();
  }

  /** The log of a build that must fail. */
  String red() {
    Build.Outcome outcome = build.run();
    assertThat(outcome.failure()).as(outcome.log()).isNotNull();
    return outcome.log();
  }

  /** The log's lines at one level, without the prefix. */
  static String only(String level, String log) {
    String prefix = "[" + level + "]";
    return log.lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(Math.min(line.length(), prefix.length() + 1)) + "\n")
        .collect(Collectors.joining());
  }

  /** The log as running text, wherever its lines were broken. */
  static String unwrapped(String log) {
    return log.replaceAll("\n\\[\\w+] +", " ");
  }
}
