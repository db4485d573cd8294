package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.baseline.Repository;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What diff and the change gate say of proofs. The inherited build runs verify. */
@MojoTest
class ProofGoalsTest extends VerifyTestBase {
  private static final String GRAMMAR = "src/main/antlr4/G.g4";

  private Build diff;

  @BeforeEach
  @InjectMojo(goal = "diff")
  void createDiff(DiffMojo mojo) {
    diff = new Build(mojo, folder).set("baseline", "old/G.g4").set("searchSteps", 200_000L);
  }

  @Test
  void aRefactoringIsProved() {
    diff.file(
            "old/G.g4",
            """
            grammar G;
            s : stmt* EOF ;
            stmt : 'let' names '=' value ';' | 'let' names ';' | '{' stmt* '}' ;
            names : ID | ID ',' names ;
            value : N | ID | '(' value ')' ;
            N : [0-9]+ ;
            ID : [a-z] [a-z0-9]* ;
            WS : ' ' -> skip ;
            """)
        .file(
            GRAMMAR,
            """
            grammar G;
            s : stmt* EOF ;
            stmt : block | 'let' names ('=' operand)? ';' ;
            block : '{' stmt* '}' ;
            names : ID (',' ID)* ;
            operand : '(' operand ')' | ID | N ;
            ID : Letter (Letter | Digit)* ;
            N : Digit Digit* ;
            fragment Letter : [a-z] ;
            fragment Digit : [0-9] ;
            WS : ' ' -> skip ;
            """);

    Build.Outcome outcome = diff.set("failOn", "narrowing,widening").run();

    assertThat(outcome.failure()).as(outcome.log()).isNull();
    assertThat(unwrapped(outcome.log()))
        .contains(
            "Proved: the same language. Trees and generated parsers may still differ.",
            "The proof: renamed value to operand; extracted block; regrouped stmt, names and"
                + " operand; every other rule that s reaches is unchanged; the lexers give"
                + " the same tokens.")
        .doesNotContain("no proof");
  }

  @ParameterizedTest
  @CsvSource({".*?, .*", "-> skip, ''"})
  void equalRuleBodiesAreNoProof(String now, String before) {
    String grammar =
        """
        grammar G;
        s : TEXT ID TEXT EOF ;
        TEXT : '<' .*? '>' ;
        NOTE : '#' [0-9]* -> skip ;
        ID : [a-z]+ ;
        """;
    diff.file(GRAMMAR, grammar).file("old/G.g4", grammar.replace(now, before));

    Build.Outcome outcome = diff.set("failOn", "any").run();

    assertThat(outcome.failure()).as(outcome.log()).isNotNull();
    assertThat(outcome.log()).doesNotContain("Proved: the same language");
  }

  @Test
  void theGateGetsAWitnessThatOnlyTheProverFinds() {
    String file = "src/main/grammar/g.abnf";
    build.file(file, "word = 1*30000\"a\"\n").file("src/test/grammar/g.cases", "accept: aa\n");
    new Repository(folder).commit();
    build.file(file, "word = 1*30001\"a\"\n").set("changesSince", "HEAD");

    assertThat(red())
        .contains("word: changed", "Newly accepted", "Proved: nothing is lost")
        .doesNotContain("Proved: the same language");
  }
}
