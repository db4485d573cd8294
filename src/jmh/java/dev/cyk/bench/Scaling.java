package dev.cyk.bench;

import dev.cyk.chart.Acceptor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The same work at one size and at ten times that, in a small heap. */
@Fork(
    value = 3,
    jvmArgs = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
public class Scaling extends Warm {
  @Param({"json.abnf", "toml.abnf", "list.cfg", "brackets.cfg"})
  public String grammar;

  @Param({"1", "10"})
  public int times;

  private Acceptor acceptor;
  private String input;

  @Setup
  public void prepare() {
    acceptor = grammar(grammar);
    input =
        switch (grammar) {
          case "json.abnf" -> new Inputs().json(times << 20);
          case "toml.abnf" -> new Inputs().toml(times << 20);
          case "list.cfg" -> "a,".repeat(times << 19) + "a";
          default -> "(".repeat(times * 10_000) + ")".repeat(times * 10_000);
        };
  }

  @Benchmark
  public void cyk() {
    accept(acceptor, input);
  }
}
