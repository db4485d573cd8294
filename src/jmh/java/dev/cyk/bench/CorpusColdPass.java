package dev.cyk.bench;

import dev.cyk.chart.Recogniser;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.Expectation;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.text.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One pass over the tokens of a corpus's ANTLR suites in a new JVM, beside ANTLR's interpreter.
 * Reading and lexing come first and are not timed; building the normal form is.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgs = "-Xss64m")
public class CorpusColdPass {
  private record Input(Case labelled, Tokens tokens, TokenStream stream) {
    void check(boolean accepted) {
      if (accepted != (labelled.expectation() == Expectation.ACCEPT)) {
        throw new IllegalStateException("wrong verdict for " + labelled.place());
      }
    }
  }

  private record Suite(
      Language language, String start, org.antlr.v4.tool.Grammar antlr, List<Input> inputs) {}

  /** A folder of {@code antlr/SUITE/suite.xml} files. */
  @Param("corpus")
  public String corpus;

  private final List<Suite> suites = new ArrayList<>();

  @Setup
  public void prepare() {
    for (Corpus.Entry entry : Corpus.read(Path.of(corpus), List.of("antlr"))) {
      SuiteGrammar grammar = entry.load();
      List<Input> inputs = new ArrayList<>();
      for (Case labelled : entry.cases()) {
        String text =
            labelled.text() != null
                ? labelled.text()
                : entry.spec().reader().exactFixture(labelled.place().path()).text();
        Tokens tokens = grammar.language().lexer().tokenize(text, Limits.DEFAULT.budget());
        if (tokens.isComplete()) {
          inputs.add(new Input(labelled, tokens, AntlrRun.stream(tokens)));
        }
      }
      suites.add(
          new Suite(
              grammar.language(),
              grammar.start().name(),
              load(entry.spec().grammar().file()),
              inputs));
    }
    System.out.println(
        suites.stream()
            .flatMap(suite -> suite.inputs().stream())
            .mapToInt(input -> input.tokens().size())
            .summaryStatistics());
  }

  private static org.antlr.v4.tool.Grammar load(Path file) {
    Tool tool = new Tool(new String[] {"-encoding", "UTF-8", "-lib", file.getParent().toString()});
    GrammarRootAST tree = tool.parseGrammar(file.toString());
    String vocabulary = tree.getOptionString("tokenVocab");
    org.antlr.v4.tool.Grammar grammar = tool.createGrammar(tree);
    grammar.fileName = file.toString();
    if (vocabulary != null) {
      tree.getOptions().remove("tokenVocab");
      grammar.importVocab(load(file.resolveSibling(vocabulary + ".g4")));
    }
    tool.process(grammar, false);
    return grammar;
  }

  @Benchmark
  public void cyk() {
    for (Suite suite : suites) {
      Recogniser recogniser = new Recogniser(BinaryGrammar.of(suite.language()));
      int start = suite.language().grammar().indexOf(suite.start());
      for (Input input : suite.inputs()) {
        input.check(
            recogniser.recognise(start, input.tokens(), Limits.DEFAULT.budget()).accepted());
      }
    }
  }

  @Benchmark
  public void antlrInterpreter() {
    for (Suite suite : suites) {
      ParserInterpreter parser = suite.antlr().createParserInterpreter(null);
      int start = suite.antlr().getRule(suite.start()).index;
      for (Input input : suite.inputs()) {
        input.check(AntlrRun.accepts(parser, input.stream(), () -> parser.parse(start)));
      }
    }
  }
}
