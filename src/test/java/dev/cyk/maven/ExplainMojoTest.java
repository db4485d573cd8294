package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.text.Visible;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@MojoTest
class ExplainMojoTest {
  private static final String PAIRS = "S -> aSb | ab\n";
  private static final String CHOMSKY = "S -> AB | AT\nT -> SB\nA -> a\nB -> b\n";
  private static final String TEXT_FILE = "target/cyk-reports/explain.txt";

  @TempDir Path folder;
  private Build build;

  @BeforeEach
  @InjectMojo(goal = "explain")
  void createProject(ExplainMojo mojo) {
    build = new Build(mojo, folder);
  }

  private Build grammar(String file, String text) {
    return build.file(file, text).set("grammar", file);
  }

  /** The log of a build that must pass, without the prefix of its plain lines. */
  private String log() {
    Build.Outcome outcome = build.run();
    assertThat(outcome.failure()).as(outcome.log()).isNull();
    return outcome.log().replaceAll("(?m)^\\[INFO] ?", "");
  }

  private String explain(String grammar, String input) {
    grammar("g.cfg", grammar).property("cyk.input", input);
    return log();
  }

  @Test
  void aGrammarThatIsNamedHasTheSettingsOfItsSuite() {
    grammar("g.ebnf", "s ::= NAME ';'\n").property("cyk.input", "x;");
    assertThat(build.run().log()).contains("<tokens>");

    build.configure("<grammar>g.ebnf</grammar><tokens><token>NAME = [a-z]+</token></tokens>");
    assertThat(log()).contains("derivations: 1");
  }

  /** The cells of all panels, by start and length. */
  private static Map<List<Integer>, String> cells(String text) {
    Map<List<Integer>, String> cells = new HashMap<>();
    int first = 1;
    for (String line : text.lines().toList()) {
      String[] words = line.strip().split(" +", 0);
      if (line.matches(" +terminals \\d+ to .*")) {
        first = Integer.parseInt(words[1]);
      } else if (line.matches(" +\\d+ \\| .*")) {
        for (int i = 2; i < words.length; i++) {
          assertThat(cells.put(List.of(first + i - 2, Integer.parseInt(words[0])), words[i]))
              .isNull();
        }
      }
    }
    return cells;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          1+1*1 # precedence: e '*' e (line 1) comes before e '+' e (line 1), so it binds tighter
          1*1+1 # precedence: e '*' e (line 1) comes before e '+' e (line 1), so it binds tighter
          1+1+1 # precedence: e '+' e (line 1) groups to the left
          1^1^1 # precedence: <assoc=right> e '^' e (line 1) groups to the right
          x     # order: a (line 1) comes before b (line 1)
          ??1:1 # order: within '?' s (':' s)? (line 1), ANTLR goes from left to right
          """)
  void saysWhyAntlrPrefersATree(String input, String reason) {
    grammar(
            "G.g4",
            "grammar G; s : a | b | e | '?' s (':' s)? ; a : 'x' ; b : 'x' ;"
                + " e : <assoc=right> e '^' e | e '*' e | e '+' e | '1' ;")
        .property("cyk.input", input);
    assertThat(log()).containsSubsequence("preferred tree:", "preferred by " + reason, "table (");
  }

  @Test
  void weightsGiveProbabilitiesAndTheLikeliestTree() {
    String grammar =
        """
        S -> Order N [0.3] | N V [0.7]
        N -> 'time' [0.5] | 'flies' [0.5]
        V -> 'flies' [0.6] | 'runs' [0.4]
        Order -> 'time' [0.5] | 'catch' [0.5]
        """;
    assertThat(explain(grammar, "time flies"))
        .contains(
            """
            derivations: 2
            probability: 0.285
            most probable: 0.21

            preferred tree:
              S    'time flies'  g.cfg:1
                N  'time'        g.cfg:2
                V  'flies'       g.cfg:3

            preferred by weight: it is the most probable
            """);
    assertThat(explain(grammar, "time time")).contains("probability: 0.075\nmost probable: 0.075");
    assertThat(explain(grammar, "runs")).contains("probability: 0\nmost probable: 0\n");
    assertThat(explain("S -> S [1.0] | a [0.5]", "a"))
        .contains("probability: unknown\nmost probable: 0.5", "have no sum");
  }

  @Test
  void anAcceptedInput() {
    assertThat(explain(PAIRS, "aabb"))
        .isEqualTo(
            """
            g: textbook, 1 rule, start S, characters mode
            accepted: S derives this input
              aabb
            derivations: 1

            table (row = length of the substring, column = its start):
              4 | S
              3 | -  -
              2 | -  S  -
              1 | -  -  -  -
                | a  a  b  b

            derivation tree:
              S    'aabb'  g.cfg:1
                S  'ab'    g.cfg:1

            leftmost derivation, 2 steps:
                 S
              => a S b     S -> 'a' S 'b'
              => a a b b   S -> 'a' 'b'

            substrings in the language, with their first and last terminals:
              'aabb'  [1,4]
              'ab'    [2,3]

            wrote target/cyk-reports/explain.txt and target/cyk-reports/index.html
            """);
  }

  @Test
  void aRejectedInputIsASuccessfulBuild() {
    assertThat(explain(PAIRS, "aab"))
        .contains(
            "rejected: S does not derive this input\n  aab\n     ^ the input ends too early; expected 'b'\n",
            "\nderivations: 0\n",
            "  2 | -  S\n",
            "  'ab'  [2,3]\n")
        .doesNotContain("leftmost");
  }

  @Test
  void theEmptyInput() {
    assertThat(explain("S -> aS | ε\n", ""))
        .contains("accepted", "(the empty input)", "derivations: 1\n", "=> (empty)   S -> (empty)");
    assertThat(explain(PAIRS, "")).contains("rejected", "derivations: 0\n");
  }

  @Test
  void countsAreExactOrInfinite() {
    // The 49th Catalan number.
    assertThat(explain("S -> SS | a\n", "a".repeat(50)))
        .contains(
            "\nderivations: 509552245179617138054608572\n",
            "the smallest part with two derivations:");
    assertThat(explain("S -> S | a\n", "a")).contains("\nderivations: infinite\n");
  }

  @Test
  void aLongFileNameDoesNotWidenTheConsole() {
    grammar("long-".repeat(14) + ".cfg", "S -> bS | A | B\nA -> a\nB -> a\n")
        .property("cyk.input", "b".repeat(45) + "a");
    assertThat(log()).contains("S derives this by A");
    assertThat(log().lines()).allMatch(line -> line.length() <= 110);
  }

  @Test
  void theOtherLayouts() {
    build.set("layout", "top");
    assertThat(explain(CHOMSKY, "abb"))
        .contains(
            """
                | a  b  b
              1 | A  B  B
              2 | S  -
              3 | T
            """);
    build.set("layout", "Matrix");
    assertThat(log())
        .contains(
            """
                | 1  2  3
                | a  b  b
              1 | A  S  T
              2 |    B  -
              3 |       B
            """);
  }

  @Test
  void theTraceOfChomskyFormHasTheBarrenCutsToo() {
    build.set("trace", true);
    assertThat(explain(CHOMSKY, "abb"))
        .contains(
            """
              length 3
                T[1,3] 'abb' = {T}
                  T[1,1] x T[2,3] = {A} x {}: no rule
                  T[1,2] x T[3,3] = {S} x {B}: T -> S B
            """);
  }

  @Test
  void theTraceShowsALongRightSideWhole() {
    build.set("trace", true);
    assertThat(explain("S -> aSNSb | c\nN -> ε\n", "accb"))
        .contains(
            """
                T[1,4] 'accb' = {S}
                  S -> 'a' S N S 'b'   from 'a' S[2,2] N[] S[3,3] 'b'
            """);
  }

  @Test
  void theTraceShowsOperatorsAndDifferencesAsWritten() {
    grammar("g.ebnf", "list ::= (word - 'no') (',' word)*\nword ::= [a-z]+\n")
        .set("trace", true)
        .property("cyk.input", "a,b,c");
    assertThat(log())
        .contains("list -> (word - 'no') (',' word)*   from 'a' ',' word[3,3] ',' word[5,5]\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void inChomskyFormNTerminalsTakeTwoNLessOneSteps(int pairs) {
    build.set("cnf", true);
    assertThat(explain("S -> aSb | ε\n", "a".repeat(pairs) + "b".repeat(pairs)))
        .contains(
            "the grammar in Chomsky normal form:",
            "leftmost derivation, " + (4 * pairs - 1) + " steps:");
  }

  @Test
  void aWideTableComesWholeInPanels() {
    String log = explain(CHOMSKY, "a".repeat(30) + "b".repeat(30));
    assertThat(log).contains("terminals 1 to 35 of 60", "terminals 36 to 60 of 60");
    assertThat(log.lines()).allMatch(line -> line.length() <= 110);
    assertThat(cells(log))
        .hasSize(60 * 61 / 2)
        .containsEntry(List.of(1, 60), "S")
        .containsEntry(List.of(30, 3), "T")
        .containsEntry(List.of(60, 1), "B")
        .isEqualTo(cells(build.read(TEXT_FILE)));
  }

  @Test
  void aTableTooLargeForTheConsoleIsWholeInTheFile() {
    assertThat(explain(CHOMSKY, "a".repeat(100) + "b".repeat(100)))
        .contains("the table is too large for a console; all of it is in the files");
    assertThat(cells(build.read(TEXT_FILE)))
        .hasSize(200 * 201 / 2)
        .containsEntry(List.of(1, 200), "S");
  }

  @Test
  void crowdedCellsAreWholeInTheFile() {
    List<String> names = IntStream.range(10, 30).mapToObj(i -> "Rule" + i).toList();
    String grammar =
        "S -> Rule10 Rule11\n"
            + names.stream().map(name -> name + " -> 'a'\n").collect(Collectors.joining());
    assertThat(explain(grammar, "aa")).contains("1 | Rule10 +19", "a crowded cell shows");
    assertThat(cells(build.read(TEXT_FILE))).containsEntry(List.of(2, 1), String.join(",", names));
  }

  @Test
  void aLongInputGetsAWindowAroundItsRejection() {
    grammar("g.abnf", "s = *\"ab\"\n")
        .file("in.txt", "ab".repeat(500_000) + "b")
        .set("inputFile", "in.txt");
    String log = log();
    assertThat(log).contains("character 1000001: unexpected 'b'", "terminals 999802 to 1000001");
    assertThat(log.lines().count()).isLessThan(150);
    assertThat(build.read("target/cyk-reports/index.html").length()).isLessThan(3_000_000);
  }

  @Test
  void theWindowCanBeChosen() {
    build.set("tableStart", 3).set("tableSize", 2);
    assertThat(explain(PAIRS, "aaabbb"))
        .contains("terminals 3 to 4 of 6, from line 1, column 3:\n  2 | S\n", "'ab'  [3,4]");
  }

  @Test
  void whatIsOverALimitIsLeftOutAndTheLimitNamed() {
    build.set("maxMemoryMb", 1);
    assertThat(explain("S -> SS | a\n", "a".repeat(200)))
        .contains(
            "accepted",
            "derivations: unknown\n",
            "[WARNING] the table has fewer than 200 terminals: this input needs too much memory (maxMemoryMb is 1)",
            "[WARNING] the derivations are neither counted nor shown",
            "terminals 1 to 50");
  }

  @Test
  void substringsAreFoundThoughTheStartRuleEndsInEof() {
    grammar("G.g4", "grammar G;\ns : e EOF ;\ne : e '+' e | N ;\nN : [0-9] ;\nW : ' ' -> skip ;\n")
        .property("cyk.input", "1 + 2 + 3");
    assertThat(log()).contains("'1 + 2'      [1,3]", "derivations: 2\n", "preferred by precedence");
  }

  @Test
  void aFileIsReadAsACaseFileIs() {
    grammar("g.cfg", PAIRS).file("in.txt", "\uFEFFab\r\n").property("cyk.inputFile", "in.txt");
    assertThat(log()).contains("accepted");
    build.set("exact", "true");
    assertThat(log()).contains("rejected");
  }

  @Test
  void theCommandLineIsTakenAsItIsAndBeatsThePom() {
    build.set("inputFile", "absent.txt");
    assertThat(explain(PAIRS, " ab")).contains("unexpected ' '");
  }

  @Test
  void hostileTextStaysText() {
    grammar("g.abnf", "s = *c\nc = %x0-10FFFF\n")
        .set("trace", true)
        .property("cyk.input", "\0\uD800\u202E\u001B\n##[</script>");
    String log = log();
    for (String text : List.of(log, build.read(TEXT_FILE))) {
      assertThat(text.codePoints().filter(c -> c != '\n')).allMatch(Visible::isPlain);
      assertThat(text).contains("\\u{0}\\u{D800}\\u{202E}").doesNotContain("##[");
    }
  }

  @Test
  void otherFilesInTheFolderAreKept() {
    String xml = "<!-- written by cyk-maven-plugin -->";
    build.file("target/cyk-reports/TEST-g.xml", xml).file("target/cyk-reports/index.html", "mine");
    explain(PAIRS, "ab");
    assertThat(log())
        .contains("target/cyk-reports/explain.txt and target/cyk-reports/index-2.html");
    assertThat(build.read("target/cyk-reports/TEST-g.xml")).isEqualTo(xml);
    assertThat(build.read("target/cyk-reports/index.html")).isEqualTo("mine");
  }

  @Test
  void badRequestsAreErrors() {
    grammar("g.cfg", PAIRS);
    assertThat(build.run().failure()).isEqualTo("explain needs an input");
    assertThat(build.set("inputFile", "in.txt").run().failure())
        .isEqualTo("there is no file in.txt");
    assertThat(build.set("input", "ab").run().failure())
        .isEqualTo("explain takes one input, but was given two");
    assertThat(build.set("inputFile", null).set("tableStart", 3).run().failure())
        .isEqualTo("tableStart is 3, but the input has 2 terminals");
    assertThat(build.set("tableStart", -1).run().failure())
        .isEqualTo("tableStart is -1, but terminals count from 1");
    assertThat(build.set("tableSize", 0).run().failure())
        .isEqualTo("tableSize is 0, but must be from 1 to 1000");
    assertThat(build.set("layout", "round").run().failure()).isEqualTo("unknown layout 'round'");
  }
}
