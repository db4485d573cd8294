package dev.cyk.notation.antlr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          s : 'a' ; s : 'b' ;          => ERROR T.g4:2:11: rule s redefinition; previous at line 2 (ANTLR error 51)
          s : 'a' ) ;                  => ERROR T.g4:2:9: syntax error: extraneous input ')' expecting SEMI while matching a rule (ANTLR error 50)
          s : 'a' {open ;              => ERROR T.g4:2:9: this '{' is never closed
          s : t ; t : s 'a' | 'b' ;    => ERROR T.g4:2:1: the following sets of rules are mutually left-recursive [s, t] (ANTLR error 119)
          s : ('a'?)* ;                => ERROR T.g4:2:1: rule s contains a closure with at least one alternative that can match an empty string (ANTLR error 153)
          s : (t t)+ ; t : 'a' | ;     => ERROR T.g4:2:1: rule s contains a closure with at least one alternative that can match an empty string (ANTLR error 153)
          s : t* ; t : 'a' | EOF ;     => ERROR T.g4:2:1: rule s contains a closure with at least one alternative that can match EOF (ANTLR error 186)
          s : s 'a'? | 'b' ;           => ERROR T.g4:2:1: left recursive rule s contains a left recursive alternative which can be followed by the empty string (ANTLR error 148)
          s : x=('a' 'b' | 'c') ;      => ERROR T.g4:2:5: label x assigned to a block which is not a set (ANTLR error 130)
          s : s 'a' t[1] | t ; t : A ; A : 'b' ; => ERROR T.g4:2:11: rule t has no defined parameters (ANTLR error 80)
          s : 'a' {$nothing} ;         => ERROR T.g4:2:11: unknown attribute reference nothing in $nothing (ANTLR error 63)
          s : A ; A : 'a' -> hop ;     => ERROR T.g4:2:20: lexer command hop does not exist or is not supported by the current target (ANTLR error 149)
          s : A ; A : 'a' -> type ;    => ERROR T.g4:2:20: missing argument for lexer command type (ANTLR error 150)
          s : A ; A : A 'a' | 'b' ;    => ERROR T.g4:2:9: the following sets of rules are mutually left-recursive [A] (ANTLR error 119)
          s : A ; A : 'a'* ;           => WARNING T.g4:2:9: non-fragment lexer rule A can match the empty string (ANTLR warning 146)
          """)
  void showsAntlrsMessageAtItsPlace(String rules, String message) {
    assertThat(Project.combined(rules).messages()).isEqualTo(message + "\n");
  }

  @Test
  void reportsAllUndefinedRulesWithNearNames() {
    assertThat(
            Project.combined(
                    "start : valeu other ;\nvalue : NUMBER ;\nNUMBER : DIGT ;\nfragment DIGIT : [0-9] ;")
                .messages())
        .isEqualTo(
            """
            ERROR T.g4:4:10: reference to undefined rule: DIGT (ANTLR error 56)
              did you mean DIGIT?
            ERROR T.g4:2:9: reference to undefined rule: valeu (ANTLR error 56)
              did you mean value?
            ERROR T.g4:2:15: reference to undefined rule: other (ANTLR error 56)
            """);
  }

  @Test
  void anErrorInAnImportIsShownInThatFile() {
    Project project =
        Project.combined("import U; s : e ;")
            .file("U.g4", "parser grammar U;\n\ne : e '+' t[1] | t ; t : 'x' ;");
    assertThat(project.messages()).startsWith("ERROR U.g4:3:11: rule t has no defined parameters");
  }

  @Test
  void aRenamedCopyStillReads() {
    assertThat(new Project().file("old.g4", "grammar T; s : 'a' ;").messages())
        .isEqualTo(
            "WARNING old.g4:1:9: grammar name T and file name old.g4 differ (ANTLR warning 8)\n");
  }

  @Test
  void refusesOptionsThatTheLexerWouldIgnore() {
    assertThat(
            Project.combined("s : 'a' ;")
                .with("ignore", " ")
                .with("tokenRules", "A")
                .with("caseInsensitive", "a")
                .messages()
                .lines())
        .filteredOn(line -> line.startsWith("ERROR"))
        .map(
            line ->
                line.replace(
                    " does not apply to an ANTLR grammar, whose own lexer makes the tokens", ""))
        .containsExactly("ERROR <ignore>", "ERROR <tokenRules>", "ERROR <caseInsensitive>");
  }

  @Test
  void nestingIsBoundedByItsLimit() throws Exception {
    assertThat(onBigStack(nested(1_000))).isEmpty();
    assertThat(onBigStack(nested(100_000)))
        .startsWith("ERROR T.g4:2:1005: the grammar nests too deeply here (maxNesting is 1000)\n");
  }

  @Test
  void bracesTooDeepForTheStackAreAnError() {
    assertThat(Project.combined("s : " + "{".repeat(1_000_000)).messages())
        .matches("ERROR T.g4:2:\\d+: the grammar nests too deeply here for ANTLR\n");
  }

  @Test
  void rulesThatShareBeginningsAreCheckedOnce() throws Exception {
    StringBuilder rules = new StringBuilder("s : r0* ;");
    for (int i = 0; i < 200; i++) {
      rules.append("r" + i + " : r" + (i + 1) + " 'a' | r" + (i + 1) + " 'b' ;\n");
    }
    assertThat(onBigStack(Project.combined(rules + "r200 : 'c' ;"))).isEmpty();
  }

  @Test
  void damagedGrammarsGivePlacedDiagnosticsAndPrintNothing() {
    String sound =
        """
        grammar T; options { caseInsensitive = true; } tokens { X }
        s[int n] returns [int v] @init {a("}");} : e EOF {$v = 1;} | ~(A | 'b') .*? ;
        e : <assoc=right> l=e o=('+' | '-') e # sum | {p}? A+ # atom ;
        A : ('a'..'f' | [\\p{Nd}] | F)+ ~'x' ; fragment F : '\\u0041' ; W : ' ' -> channel(HIDDEN) ;
        """;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
    try {
      Random random = new Random(1);
      for (int i = 0; i < 400; i++) {
        int from = random.nextInt(sound.length());
        int to = Math.min(sound.length(), from + random.nextInt(4));
        String text =
            sound.substring(0, from)
                + sound.charAt(random.nextInt(sound.length()))
                + sound.substring(to);
        assertThat(new Project().file("T.g4", text).messages().lines())
            .as(text)
            .allMatch(line -> line.matches("([A-Z]+ T.g4:\\d+:\\d+: |  ).+"));
        assertThat(printed.toString(UTF_8)).as(text).isEmpty();
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  private static Project nested(int depth) {
    return Project.combined("s : " + "(".repeat(depth) + "'a'" + ")".repeat(depth) + " ;");
  }

  private static String onBigStack(Project project) throws Exception {
    FutureTask<String> task = new FutureTask<>(project::messages);
    new Thread(null, task, "reader", 256 << 20).start();
    return task.get();
  }
}
