package dev.cyk.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.chart.Acceptor;
import dev.cyk.lexing.Tokens;
import dev.cyk.search.Acceptors;
import dev.cyk.search.Aim;
import dev.cyk.search.RuleNode;
import dev.cyk.search.Sample;
import dev.cyk.search.Sampler;
import dev.cyk.search.StepCounter;
import dev.cyk.search.TrialRunner;
import dev.cyk.search.Variety;
import dev.cyk.text.Budget;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import dev.cyk.tree.Parse;
import dev.cyk.tree.ParseResult;
import dev.cyk.tree.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.DefaultToolListener;
import org.antlr.v4.tool.Grammar;
import org.junit.jupiter.api.Test;

/** Holds the pruned prediction to ANTLR's own interpreter, on random ambiguous grammars. */
class PredictorTest {
  /** {@code -Dpredictor.times=20} makes a longer run. */
  private static final int TIMES = Integer.getInteger("predictor.times", 1);

  private static final List<String> ATOMS =
      List.of(
          "A",
          "B",
          "e",
          "C",
          "r",
          "t",
          "A",
          "(A|B|C)",
          "'+'",
          "~A",
          ".",
          "(C|{act} EOF)",
          "{yes}?",
          "{no}?",
          "{act}");

  private static final List<String> SUFFIXES =
      List.of("", "", "", "", "", "?", "?", "*", "+", "*?", "??");

  private static final List<String> OPERATORS =
      List.of(
          "e '+' e",
          "e '*' e",
          "<assoc=right> e '*' e",
          "'+' e",
          "e '*'",
          "e C e B e",
          "e e",
          "B e C",
          "e B r",
          "C t e",
          "e '+' '+' e");

  private static final List<String> STARTS =
      List.of("r EOF", "r EOF", "(r C)* EOF", "(e | t B)+ EOF", "e EOF | t EOF B?", "r", "e EOF?");

  private static <T> T any(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  private static String choice(Random random, int depth) {
    StringJoiner choice = new StringJoiner(" | ");
    for (int alternatives = 1 + random.nextInt(3); alternatives > 0; alternatives--) {
      StringJoiner sequence = new StringJoiner(" ");
      for (int items = 1 + random.nextInt(3); items > 0; items--) {
        String atom =
            depth > 0 && random.nextInt(6) == 0
                ? "(" + choice(random, depth - 1) + ")"
                : any(ATOMS.subList(0, 3 + random.nextInt(ATOMS.size() - 2)), random);
        sequence.add(atom + (atom.startsWith("{") ? "" : any(SUFFIXES, random)));
      }
      choice.add(sequence.toString());
    }
    return choice.toString();
  }

  private static String rules(Random random) {
    List<String> expressions = new ArrayList<>(List.of("A"));
    for (int more = 1 + random.nextInt(4); more > 0; more--) {
      expressions.add(random.nextInt(expressions.size() + 1), any(OPERATORS, random));
    }
    return "s : %s ; r : %s ; t : %s ; e : %s ; A : 'a' ; B : 'b' ; C : 'c' ; P : '+' ; M : '*' ;"
        .formatted(
            any(STARTS, random),
            choice(random, 1),
            choice(random, 1),
            String.join(" | ", expressions));
  }

  @Test
  void buildsTheTreesOfAntlrsOwnInterpreter() throws Exception {
    int trees = 0;
    int longOnes = 0;
    int refused = 0;
    for (int seed = 0; seed < 300 * TIMES; seed++) {
      Random random = new Random(seed * 7_919L);
      String rules = rules(random);
      Acceptor acceptor;
      try {
        acceptor = Acceptors.of(Project.combined(rules).with("falsePredicates", "no").read());
      } catch (DiagnosticException leftRecursiveOrEmptyLoop) {
        continue;
      }
      Oracle oracle = new Oracle(rules);
      for (String text : texts(acceptor, random)) {
        Budget budget = Limits.DEFAULT.budget(3_000_000);
        Tokens tokens = acceptor.tokenize(text, budget);
        ParseResult result;
        try {
          result = new Trees(acceptor).parse(tokens, budget);
        } catch (DiagnosticException exponential) {
          continue;
        }
        if (budget.spent() > 100_000) {
          // The oracle has no budget.
          continue;
        }
        String tree =
            result instanceof Parse parse ? ReferenceParser.Printed.of(parse.tree()).tree() : null;
        try {
          assertThat(tree).as("%s on %s", rules, text).isEqualTo(oracle.tree(text));
        } catch (StackOverflowError antlrLoopsAtTheEnd) {
          continue;
        }
        trees += tree == null ? 0 : 1;
        longOnes += tree != null && tokens.size() > 64 ? 1 : 0;
        refused += tree == null ? 1 : 0;
      }
    }
    assertThat(trees).isGreaterThan(1_000);
    assertThat(longOnes).isGreaterThan(5);
    assertThat(refused).isGreaterThan(20);
  }

  @Test
  void pruningSavesMostStepsOfALargeChoice() {
    assertThat(steps("statement* EOF")).isLessThan(steps("statement*") / 10);
  }

  @Test
  void aRightRecursiveListTakesLinearSteps() {
    String rules = "s : list EOF ; list : 'a' (',' list)? ;";
    Trees trees = new Trees(Acceptors.of(Project.combined(rules).read()));
    Budget budget = Limits.DEFAULT.budget();

    assertThat(trees.parse("a,".repeat(20_000) + "a", budget)).isPresent();
    assertThat(budget.spent()).isLessThan(100 * 20_000);
  }

  @Test
  void stacksThatMergeInManyWaysEndAtTheLimit() {
    String rules =
        """
        s : e EOF? ; r : e? A? ; t : A? (C? e A?? | B*? e? e) | e (r e | C* e e*) ;
        e : A | <assoc=right> e '*' e | '+' e | C t e ; A : 'a' ; B : 'b' ; C : 'c' ;
        """;
    Trees trees = new Trees(Acceptors.of(Project.combined(rules).read()));
    Tokens tokens =
        trees
            .acceptor()
            .tokenize(
                "cacacacacacaaaaaaa*aacaccaaaacacccaacaa*a*aaaaaaacacac+cc+aa+acc+aaaaacccaacacaaaaa",
                Limits.DEFAULT.budget());

    assertThatThrownBy(() -> trees.parse(tokens, Limits.DEFAULT.budget(3_000_000)))
        .hasMessageContaining("too many steps");
  }

  private static long steps(String start) {
    String statements =
        IntStream.range(0, 300)
            .mapToObj(i -> "'k%d' name? name ('x' | 'y' | 'z')?".formatted(i))
            .collect(Collectors.joining(" | "));
    String rules = "s : %s ; statement : %s ; name : ID | 'x' ; ID : [a-z] ; WS : ' ' -> skip ;";
    Acceptor acceptor = Acceptors.of(Project.combined(rules.formatted(start, statements)).read());
    Budget budget = Limits.DEFAULT.budget();
    assertThat(new Trees(acceptor).parse("k7 a x x k9 b x", budget)).isPresent();
    return budget.spent();
  }

  /** Sentences, and some of them joined, which gives long ones where the start rule is a loop. */
  private static List<String> texts(Acceptor acceptor, Random random) {
    Sampler sampler = new Sampler(new TrialRunner(acceptor, Limits.DEFAULT, new StepCounter()));
    List<RuleNode> parts = sampler.graph().parts();
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 20 && !parts.isEmpty(); i++) {
      Aim aim = Aim.at(sampler.graph().randomRoute(any(parts, random), random));
      Sample sample = sampler.sample(aim, Variety.some(random));
      if (sample != null && sample.text().length() < 30) {
        texts.add(sample.text());
      }
    }
    texts.add(String.join("", texts));
    return texts.stream().distinct().toList();
  }

  private static final class Oracle {
    private final Grammar grammar;
    private final ParserInterpreter parser;

    Oracle(String rules) throws Exception {
      grammar =
          new Grammar(
              "grammar T;" + rules,
              new DefaultToolListener(null) {
                @Override
                public void warning(ANTLRMessage message) {}
              });
      Set<Integer> falseOnes = new HashSet<>();
      grammar.sempreds.forEach(
          (code, index) -> falseOnes.add(code.getText().contains("no") ? index : -1));
      parser =
          new ParserInterpreter(
              "T",
              grammar.getVocabulary(),
              List.of(grammar.getRuleNames()),
              grammar.createParserInterpreter(null).getATN(),
              null) {
            @Override
            public boolean sempred(RuleContext context, int rule, int predicate) {
              return !falseOnes.contains(predicate);
            }
          };
      parser.removeErrorListeners();
      parser.setErrorHandler(new BailErrorStrategy());
    }

    /** Null if ANTLR refuses the text, or leaves some of it. */
    String tree(String text) {
      Lexer lexer = grammar.createLexerInterpreter(CharStreams.fromString(text));
      parser.setTokenStream(new CommonTokenStream(lexer));
      try {
        ParserRuleContext root = parser.parse(0);
        return parser.getCurrentToken().getType() == Token.EOF ? root.toStringTree(parser) : null;
      } catch (ParseCancellationException refused) {
        return null;
      }
    }
  }
}
