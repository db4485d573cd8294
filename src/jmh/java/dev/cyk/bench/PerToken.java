package dev.cyk.bench;

import dev.cyk.chart.Acceptor;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Limits;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The same tokens through the recogniser, and through the generated parser in each of its modes.
 */
public class PerToken extends Warm {
  private static final int CHARACTERS = 1 << 18;

  @Param({"Json", "Calc", "Query"})
  public String grammar;

  private Acceptor acceptor;
  private Tokens tokens;
  private TokenStream stream;
  private Parser parser;
  private Runnable startRule;

  @Setup
  public void prepare() {
    acceptor = grammar(grammar + ".g4");
    String text;
    if (grammar.equals("Json")) {
      JsonParser json = new JsonParser(null);
      parser = json;
      startRule = json::document;
      text = new Inputs().json(CHARACTERS);
    } else if (grammar.equals("Calc")) {
      CalcParser calc = new CalcParser(null);
      parser = calc;
      startRule = calc::program;
      text = new Inputs().assignments(CHARACTERS);
    } else {
      QueryParser query = new QueryParser(null);
      parser = query;
      startRule = query::script;
      text = new Inputs().queries(CHARACTERS);
    }
    tokens = acceptor.tokenize(text, Limits.DEFAULT.budget());
    stream = AntlrRun.stream(tokens);
    System.out.println(tokens.size() + " tokens");
  }

  @Benchmark
  public void cyk() {
    expectAccepted(acceptor.recognise(tokens, Limits.DEFAULT.budget()).accepted());
  }

  @Benchmark
  public void antlrSll() {
    parse(PredictionMode.SLL);
  }

  @Benchmark
  public void antlrLl() {
    parse(PredictionMode.LL);
  }

  private void parse(PredictionMode mode) {
    parser.getInterpreter().setPredictionMode(mode);
    expectAccepted(AntlrRun.accepts(parser, stream, startRule));
  }
}
