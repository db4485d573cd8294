package dev.cyk.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds, and the inputs with which it once found a fault. */
class KeptInputsTest {
  private static final Path KEPT = Path.of("src/test/resources/fuzz");

  static List<Arguments> inputs() throws IOException {
    List<Arguments> inputs = new ArrayList<>();
    for (Trial trial : Trial.values()) {
      try (Stream<Path> files = Files.list(KEPT.resolve(trial.word()))) {
        files.sorted().forEach(file -> inputs.add(Arguments.of(trial, file)));
      }
    }
    return inputs;
  }

  /** A seed that no longer reads would leave the fuzzer with only errors to explore. */
  @ParameterizedTest(name = "{1}")
  @MethodSource("inputs")
  void eachGetsVerdictsUnlessNamedAsRefused(Trial trial, Path file) throws IOException {
    String log = trial.log(Files.readAllBytes(file));
    boolean refused = file.getFileName().toString().startsWith("refused-");
    assertThat(log)
        .containsPattern(
            refused ? "could not run:\n(g|g\\.\\w+|rfc0.txt):\\d+:\\d+: " : "\\d (passed|failed)");
  }
}
