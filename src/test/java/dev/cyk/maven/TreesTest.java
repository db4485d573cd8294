package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code node} lines, {@code tree} lines and tree files make of a build. */
class TreesTest extends VerifyTestBase {
  private static final String POWER = "<assoc=right> e '^' e # Power\n";
  private static final String TIMES = "e '*' e # Times\n";
  private static final String PLUS = "e '+' e # Plus\n";
  private static final String SUMS = "S -> S+S | a\n";

  private void antlr(String cases, String... operators) {
    String rule = String.join("  | ", operators) + "  | '(' e ')' # Group | N # Number ;\n";
    build.suite(
        "G.g4", "grammar G;\ns : e EOF ;\ne : " + rule + "N : [0-9]+ ; WS : ' ' -> skip ;", cases);
  }

  @Test
  void precedenceAndAssociativityAreGuarded() {
    String cases =
        """
        accept: 1 + 2 * 3
          node e: 2 * 3
        accept: 2 ^ 2 ^ 2
          node Power at 5: 2 ^ 2
        accept: (7) * 8
          node N: 8
          tree: (s (e (e ( (e 7) )) * (e 8)) <EOF>)
        """;
    antlr(cases, POWER, TIMES, PLUS);
    green();

    antlr(cases, POWER, PLUS, TIMES);
    assertThat(unwrapped(red()))
        .contains("G.cases:1: expected a node e over '2 * 3' (line 2)", "Failures: 1,");

    antlr(cases, "e '^' e # Power\n", TIMES, PLUS);
    assertThat(unwrapped(red()))
        .contains("G.cases:3: expected a node Power over '2 ^ 2' (line 4)", "Failures: 1,");
  }

  @Test
  void aTreeShowsOnlyThePartThatDiffers() {
    antlr(
        """
        accept: 0 * (1 + 2 * 3)
          tree lines:
            | (s
            |   (e (e 0) *
            |     (e ( (e (e (e 1) + (e 2)) * (e 3)) )))
            |   <EOF>
            | )
        """,
        TIMES,
        PLUS);
    assertThat(only("ERROR", red()))
        .contains(
            """
            G.cases:1: expected the tree of line 2, but it differs in the e over '1 + 2 * 3'
              0 * (1 + 2 * 3)
                   ^^^^^^^^^ the trees differ here

              expected              |  found
              e      '1 + 2 * 3'    |  e #Plus        '1 + 2 * 3'  G.g4:4
            >   e    '1 + 2'        |    e #Number    '1'          G.g4:5
                  e  '1'            |>   e #Times     '2 * 3'      G.g4:3
                  e  '2'            |      e #Number  '2'          G.g4:5
                e    '3'            |      e #Number  '3'          G.g4:5

              src/main/grammar/G.g4:4: e -> e '+' e # Plus
              src/main/grammar/G.g4:3: e -> e '*' e # Times

              9 | e,s
            """)
        .endsWith("help: if the tree found is right, -Dcyk.updateTrees writes it\n\n");
  }

  @Test
  void aClosingBracketThatMovesToAnotherNodeIsSeen() {
    String cases = "accept: (x)\n tree: (a (b ( x )))\n";
    build.suite("G.g4", "grammar G; a : b ; b : '(' 'x' ')' ;", cases);
    green();
    build.suite("G.g4", "grammar G; a : b ')' ; b : '(' 'x' ;", cases);
    assertThat(red()).contains("Failures: 1, Errors: 0");
  }

  @Test
  void aSpaceInsideATokenMustBeWritten() {
    String grammar = "grammar G; s : T EOF ; T : 'a' ' '* 'b' ;";
    build.suite("G.g4", grammar, "accept: a  b\n  tree: (s a b <EOF>)\n");
    green();
    build.suite("G.g4", grammar, "accept: a b\n  tree: (s ab <EOF>)\n");
    assertThat(red()).contains("1 failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "e = t *(\"-\" t) # accept #",
        "e = t [\"-\" e] # accept # expected no node e over '2-3' (line 2), but the tree has one",
        "e = t [\"-\" e] # accept ambiguous # the tree has one",
        "e = t / e \"-\" e # accept # some derivations have one",
        "e = t / e \"-\" e # accept ambiguous #"
      })
  void aNodeCanBeRuledOut(String rule, String accept, String failure) {
    build.suite("g.abnf", rule + "\nt = DIGIT\n", accept + ": 1-2-3\n  no node e: 2-3\n");
    assertThat(unwrapped(failure == null ? green() : red()))
        .contains(failure == null ? "1 passed" : failure);
  }

  @Test
  void aTokenThatIsCutInTwoIsSeen() {
    String cases = "accept: ++\n tree: (a ++)\n";
    build.suite("G.g4", "grammar G; a : ('+' | '++')+ ;", cases);
    green();
    build.suite("G.g4", "grammar G; a : '+'+ ;", cases);
    assertThat(red()).contains("Failures: 1, Errors: 0");
  }

  @Test
  void saysWhenAntlrRefusesWhatDerives() {
    String grammar = "grammar G; s : 'a' | 'a' 'b' ; t : s 'b' EOF ;";
    build.suite("G.g4", grammar, "accept: ab\n");
    green();
    build.suite("G.g4", grammar, "accept: ab\n node s: ab\n");
    assertThat(unwrapped(red())).contains("but ANTLR's parser refuses it", "^ it ends s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          accept: x-x, x;node ITEM: x-x                             |
          accept: x-x-x;node item at 1: x-x                         | only some derivations
          accept ambiguous: x-x-x;node item at 1: x-x               |
          accept ambiguous: x-x-x;node item at 3: x-x               |
          accept ambiguous: x-x-x;node item at 2: -x                | the tree has none
          accept: x,x;node gap at 2:                                |
          accept: x-x;node gap at 2:                                | the tree has none
          accept: x ,x;node gap escaped: \\u{20}                    |
          accept: x,x;tree: (list (item x) gap , gap gap (item x))  |
          accept: x-x;tree:(list(item(item x)-(item x)))            |
          accept: x, x;tree: (list (item x) gap , (gap  ) gap (item x))           | several trees
          accept: x, x;tree: (list (item x) gap , gap (gap  ) (item x))           | several trees
          accept ambiguous: x, x;tree: (list (item x) gap , (gap  ) gap (item x)) |
          accept ambiguous: x, x;tree: (list (item x) gap , gap (gap  ) (item x)) |
          accept ambiguous: x, x;tree: (list (item x) gap , (gap  ) (item x))     | differs in
          accept: x;tree: (list (item y))                           | differs in the item
          accept: x;tree: (list (item x) (item x))                  | differs in the list
          accept: x;tree: (item x)                                  | differs in the list
          accept: x;tree:                                           | the tree of line 2 is empty
          accept pending: x;tree: (list x)                          |
          accept pending: x;tree: (list (item x))                   | now holds
          """)
  void withoutAPreferenceEveryDerivationCounts(String lines, String failure) {
    String grammar =
        "list = item *(gap \",\" gap gap item)\nitem = \"x\" / item \"-\" item\ngap = *\" \"\n";
    build.suite("g.abnf", grammar, lines.replace(";", "\n  "));
    if (failure == null) {
      green();
    } else {
      assertThat(unwrapped(red())).contains(failure, "Failures: 1, Errors: 0");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g.abnf | v = "true"                       | true  | (v true)
          g.abnf | v = "true"                       | true  | (v t r u e)
          g.abnf | v = *"a" *"a"                    | aa    | (v a a)
          g.abnf | v = "(" *v ")"                   | (())  | (v ( (v ( )) ))
          g.bnf  | <a b> ::= <c d> "x";<c d> ::= "" | x     | (a b c d x)
          g.ebnf | s ::= N "+" N;@terminals;N ::= [0-9]+ | 1 + 23 | (s (N 1) + (N 23))
          g.ebnf | s ::= N "+" N;@terminals;N ::= [0-9]+ | 1 + 23 | (s 1 + 23)
          g.ebnf | s ::= w - "no";w ::= [a-z]+      | ok    | (s (w o k))
          g.ebnf | s ::= "a" EOF                    | a     | (s a <EOF>)
          """)
  void everyNotationHasTrees(String file, String grammar, String text, String tree) {
    build.suite(file, grammar.replace(";", "\n") + "\n", "accept: " + text + "\n  tree: " + tree);
    green();
  }

  @Test
  void weightsChooseAndTiesDoNot() {
    String grammar = "S -> A [%s] | B [0.3] | C [0.1]\nA -> x [1.0]\nB -> x [1.0]\nC -> x [1.0]\n";
    build.suite("g.pcfg", grammar.formatted("0.6"), "accept: x\n node A: x\n tree: (S (A x))");
    green();
    build.suite("g.pcfg", grammar.formatted("0.2"), "accept: x\n node A: x\n");
    assertThat(unwrapped(red())).contains("the tree has none");
    build.suite("g.pcfg", grammar.formatted("0.3"), "accept: x\n node A: x\n");
    assertThat(unwrapped(red())).contains("only some derivations");
    for (String rule : new String[] {"A", "B", "C"}) {
      build.suite(
          "g.pcfg", grammar.formatted("0.3"), "accept ambiguous: x\n tree: (S (" + rule + " x))");
      assertThat(build.run().passed()).as(rule).isEqualTo(!rule.equals("C"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          reject: b;node S: b             | 2:3: this node line is below a reject
          reject: b;tree: (S b)           | 2:3: this tree line is below a reject
          accept: a;start: S;node S: a    | 3:3: this node line belongs to no case
          accept: a;node: a               | 2:3: this node has no name
          accept: a;node S a              | 2:3: this line has no colon
          accept: a;node T: a             | 2:8: no rule is called 'T'
          accept: a;node S: b             | 2:11: 'b' does not occur
          accept: a+a;node S: a           | 2:11: 'a' occurs more than once
          accept: a+a;node S at 2: a      | 2:13: 'a' does not start at 2
          accept: a+a;node S at x: a      | 2:13: expected the number of a character
          accept: a;node S escaped now: a | 2:18: unexpected 'now'
          accept: a;tree now: (S a)       | 2:8: expected 'tree:' or 'tree lines:'
          accept: a;tree lines: (S a)     | 2:15: after 'lines'
          accept: a;tree: (S a);tree:     | 3:3: this case has its tree already
          accept: a;tree: (S a            | 2:9: this '(' is never closed
          accept: a;tree: (S a))          | 2:14: the tree has ended before this
          accept: a;tree: (T a)           | 2:10: unknown rule 'T'
          accept: a;tree: a               | 2:9: expected a tree
          accept: a;tree: )               | 2:9: expected a tree
          accept: a;tree: ()              | 2:10: expected the name of a rule
          accept semantic: a              | 1:8: only a reject case can be 'semantic'
          """)
  void aMalformedLineIsAnErrorWithItsPlace(String lines, String error) {
    build.suite("g.cfg", SUMS, lines.replace(";", "\n  ")).set("testFailureIgnore", true);
    assertThat(unwrapped(red())).contains("g.cases:" + error);
  }

  @Test
  void treeFilesAreComparedOnceAskedFor() {
    build
        .file("g.cfg", PAIRS)
        .file("examples/p.txt", "aabb\n")
        .file("examples/p.txt.tree", "(S a a b b)\n")
        .configure(
            "<grammar>g.cfg</grammar><acceptFiles><acceptFile>examples</acceptFile></acceptFiles>")
        .set("failOnWarning", true);
    assertThat(green()).contains("1 .tree file is not compared");

    build.set("trees", true);
    assertThat(unwrapped(red()))
        .contains("examples/p.txt: expected the tree of examples/p.txt.tree");

    build.file("examples/p.txt.tree", "(S a\n  (S a b)\n  b)\n");
    green();

    build.file("examples/p.tree", "(S)");
    assertThat(red()).contains("examples/p.tree is the tree of no case");

    build.set("split", "\\n\\n");
    assertThat(unwrapped(red())).contains("examples/p.txt.tree is one tree, but <split> divides");
  }

  @Test
  void aTreeFileInAnAcceptFolderIsNoCaseOfItsOwn() {
    build
        .file("src/main/grammar/g.cfg", PAIRS)
        .file("src/test/grammar/g/accept/one", "ab")
        .file("src/test/grammar/g/accept/one.tree", "(S a b)")
        .set("trees", true);
    assertThat(green()).contains("1 case: 1 passed");
  }
}
