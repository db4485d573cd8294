package dev.cyk.bench;

import de.bottlecaps.markup.Blitz;
import de.bottlecaps.markup.blitz.Parser;
import dev.cyk.chart.Acceptor;
import dev.cyk.chart.TestGrammars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One megabyte of JSON, character by character, beside Markup Blitz. */
public class JsonCharacters extends Warm {
  private static final Set<String> ACCEPTED =
      Set.of(
          "<document/>",
          "<document xmlns:ixml=\"http://invisiblexml.org/NS\" ixml:state=\"ambiguous\"/>");

  @Param({"json", "json-unambiguous"})
  public String grammar;

  /** A file to use in place of our own ABNF for JSON, such as that of RFC 8259. */
  @Param("")
  public String abnf;

  private final String input = new Inputs().json(1 << 20);
  private Acceptor acceptor;
  private Parser blitz;

  @Setup
  public void prepare() throws IOException {
    acceptor =
        abnf.isEmpty()
            ? grammar(grammar + ".abnf")
            : TestGrammars.acceptor(abnf, Files.readString(Path.of(abnf)).replace("\r", ""));
    blitz = Blitz.generate(resource(grammar + ".ixml"));
  }

  @Benchmark
  public void cyk() {
    accept(acceptor, input);
  }

  @Benchmark
  public void markupBlitz() {
    expectAccepted(ACCEPTED.contains(blitz.parse(input)));
  }
}
