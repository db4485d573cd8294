package dev.cyk.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarLoaderTest {
  private static final String PARSER = "parser grammar P; options { tokenVocab = L; } s : 'a' ;";
  private static final String LEXER = "lexer grammar L; A : 'a' ;";

  @ParameterizedTest
  @ValueSource(strings = {"src/main/antlr4/my/lang", "src/main/antlr4/imports", "src/main/antlr4"})
  void findsTheLexerWhereAntlrProjectsKeepIt(String folder) {
    Project project =
        new Project().file("src/main/antlr4/my/lang/P.g4", PARSER).file(folder + "/L.g4", LEXER);
    assertThat(project.read().sources())
        .extracting(Source::name)
        .containsExactly("src/main/antlr4/my/lang/P.g4", folder + "/L.g4");
  }

  @Test
  void aListedFileWinsOverOneBeside() {
    Project project =
        new Project()
            .file("P.g4", PARSER)
            .file("L.g4", "lexer grammar L; B : 'b' ;")
            .file("far/L.g4", LEXER)
            .listing("far/L.g4");
    assertThat(project.tokens("a")).isEqualTo("'a'@0-1");
  }

  @Test
  void warnsOfAListedFileThatNothingNames() {
    assertThat(Project.combined("s : 'a' ;").file("L.g4", LEXER).listing("L.g4").messages())
        .isEqualTo(
            "WARNING L.g4 is listed under <imports>, but no import or tokenVocab names it\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "CLexer", "'shared/C'"})
  void takesTheTokensOfACombinedGrammar(String vocabulary) {
    Project project =
        new Project()
            .file(
                "P.g4",
                "parser grammar P; options { tokenVocab = " + vocabulary + "; } s : 'x' N ;")
            .file(
                vocabulary.contains("/") ? "shared/C.g4" : "C.g4",
                "grammar C; c : 'x' ; N : [0-9] ;");
    assertThat(project.tokens("x1")).isEqualTo("'x'@0-1 N@1-2");
  }

  @Test
  void theImporterWinsAndThenImportsDepthFirst() {
    Project project =
        Project.combined("import A, B; s : x y z ; x : 'main' ;")
            .file("A.g4", "parser grammar A; import C; x : 'a' ;")
            .file("B.g4", "parser grammar B; import C; y : 'b' ; z : 'b' ;")
            .file("C.g4", "parser grammar C; y : 'c' ;");
    assertThat(project.read().grammar()).hasToString("s -> x y z\nx -> 'main'\ny -> 'c'\nz -> 'b'");
  }

  @Test
  void aLexerMayTakeItsNumbersFromATokensFile() {
    Project project =
        Project.lexer("options { tokenVocab = Fixed; } A : [a] ;")
            .file("Fixed.tokens", "A=7\n'='=3\n");
    assertThat(project.read().lexer().tokenize("a", Limits.DEFAULT.budget()).terminal(0))
        .isEqualTo(7);
    assertThat(project.file("Fixed.tokens", "A=7\nB").messages())
        .isEqualTo("ERROR Fixed.tokens:2:1: expected a token, '=' and a number from 1 to 99999\n");
  }

  @Test
  void aCombinedGrammarMayNameItsOwnLexer() {
    assertThat(Project.combined("options { tokenVocab = TLexer; } s : 'a' ;").tokens("a"))
        .isEqualTo("'a'@0-1");
  }

  @Test
  void aLexerImportsModes() {
    Project project =
        Project.lexer("import M; A : 'a' ;")
            .file("M.g4", "lexer grammar M; O : '<' -> pushMode(IN) ; mode IN; I : [a-z] ;");
    assertThat(project.tokens("a<a")).isEqualTo("'a'@0-1 '<'@1-2 I@2-3");
  }

  @Test
  void anImportCycleIsAWarningSinceAntlrAllowsIt() {
    Project project =
        Project.combined("import A; s : a ;")
            .file("A.g4", "parser grammar A; import B; a : b ;")
            .file("B.g4", "parser grammar B; import A; b : 'b' ;");
    assertThat(project.messages())
        .isEqualTo(
            """
            WARNING B.g4:1:26: this import closes a cycle, so ANTLR ignores it
              A.g4 -> B.g4 -> A.g4
            """);
  }

  @Test
  void aVocabularyCycleIsAnError() {
    assertThat(Project.lexer("options { tokenVocab = P; } A : 'a' ;").messages())
        .isEqualTo(
            """
            ERROR L.g4:2:24: this tokenVocab closes a cycle
              P.g4 -> L.g4 -> P.g4
            """);
  }

  @Test
  void saysWhereItLookedForEachMissingFile() {
    String parser = "parser grammar P;\noptions { tokenVocab = L; }\nimport Gone;\ns : gone ;";
    assertThat(new Project().file("g/P.g4", parser).messages())
        .isEqualTo(
            """
            ERROR g/P.g4:3:8: cannot find the grammar Gone.g4
              looked in g and src/main/antlr4/imports
              if it is elsewhere, list it under the suite's <imports>
            ERROR g/P.g4:2:24: cannot find the grammar L.g4
              looked in g and src/main/antlr4/imports
              if it is elsewhere, list it under the suite's <imports>
            """);
  }

  @Test
  void aLexerAloneIsNoSuite() {
    assertThat(new Project().file("L.g4", LEXER).messages())
        .isEqualTo(
            """
            ERROR L.g4:1:15: L is a lexer grammar, so it has no rule to start from
              name the parser grammar that has tokenVocab = L instead
            """);
  }

  @Test
  void aParserAloneIsNoSuite() {
    assertThat(new Project().file("P.g4", "parser grammar P; tokens { A } s : A ;").messages())
        .isEqualTo(
            """
            ERROR P.g4:1:16: P has no lexer, so no text can be tokenised
              name its lexer grammar with options { tokenVocab = ...; }
            """);
  }
}
