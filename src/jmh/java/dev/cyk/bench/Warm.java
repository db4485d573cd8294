package dev.cyk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.TestGrammars;
import dev.cyk.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the benchmarks share: settings, their grammars, and the check on each verdict. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 3,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public abstract class Warm {
  static String resource(String name) {
    try (InputStream in = Warm.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Acceptor grammar(String name) {
    return TestGrammars.acceptor(name, resource(name));
  }

  static void expectAccepted(boolean accepted) {
    if (!accepted) {
      throw new IllegalStateException("the input was rejected");
    }
  }

  static void accept(Acceptor acceptor, String text) {
    expectAccepted(acceptor.accepts(text, Limits.DEFAULT.budget()));
  }
}
