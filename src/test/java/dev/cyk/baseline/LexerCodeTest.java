package dev.cyk.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.check.ProjectParser;
import dev.cyk.goal.Contexts;
import dev.cyk.goal.SuiteOutput;
import dev.cyk.goal.diff.DiffGoal;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each version is judged by its own code. */
class LexerCodeTest {
  /** A word in lower case is a NAME only if the code runs. */
  private static final String WORDS =
      """
      grammar G;
      s : NAME '=' NAME EOF | YIELD NAME EOF ;
      YIELD : 'yield' ;
      WORD : [a-z]+ {setType(NAME);} ;
      NAME : [A-Z] ;
      WS : ' ' -> skip ;
      """;

  private static final String NO_KEYWORD =
      WORDS.replace(" | YIELD NAME EOF", "").replace("YIELD : 'yield' ;", "");

  private static final String LIST =
      """
      grammar G;
      s : (NUM | ID)* EOF ;
      NUM : [0-9]+ {!Character.isLetterOrDigit(_input.LA(1))}? ;
      ID : [a-z]+ ;
      """;

  private static final String LEXER =
      "lexer grammar L; options { superClass = Base; } WORD : [a-z]+ {mark();} ; NAME : '?' ;";
  private static final String PARSER =
      "parser grammar P; options { tokenVocab = L; } s : NAME EOF ;";
  private static final String BASE =
      """
      import org.antlr.v4.runtime.*;
      public abstract class Base extends Lexer {
        Base(CharStream input) { super(input); }
        void mark() { if (Names.isName(getText())) setType(L.NAME); }
      }""";
  private static final String NAMES =
      "class Names { static boolean isName(String word) { return word.length() < 3; } }";

  @TempDir Path folder;
  private GatedProject files;
  private CompiledProject project;
  private final Diagnostics said = new Diagnostics();

  @BeforeEach
  void makeProject() {
    files = new GatedProject(folder).write(".gitignore", "target");
    project = new CompiledProject(folder);
  }

  @AfterEach
  void closeProject() {
    project.close();
  }

  private SuiteSpec suite(String grammar) {
    SuiteSpec plain = files.suite("G", grammar);
    return plain.with(plain.grammar().in(project));
  }

  /** The log on one line, and then the cases. */
  private String diff(String before, String after) throws IOException {
    files.write("old/G.g4", before).write("G.g4", after);
    // Whatever the clock's grain, the edit follows the build.
    Files.setLastModifiedTime(
        folder.resolve("G.g4"), FileTime.fromMillis(System.currentTimeMillis() + 5000));
    SuiteSpec suite = suite("G.g4");
    StringBuilder log = new StringBuilder();
    SuiteOutput output = new SuiteOutput(null, false, folder.resolve("target"));
    new DiffGoal("old/G.g4", null, null, "none", 0, 200_000, output)
        .run(
            List.of(suite),
            Contexts.printingTo(line -> log.append(' ').append(line.strip()), suite));
    return log + "\n" + Files.readString(folder.resolve("target/cyk/G-diff.cases"));
  }

  private void build(String grammar) throws IOException {
    files.write("G.g4", grammar);
    project.build("", "G.g4");
  }

  private BaseVersion base(SuiteSpec suite) {
    return new ChangeBase(Map.of()).find(SuiteGrammar.read(suite, new Diagnostics()), "HEAD", said);
  }

  private VersionPair gate(SuiteSpec suite) {
    return new VersionPair(
        SuiteGrammar.read(suite, new Diagnostics()),
        ((BaseVersion.Earlier) base(suite)).baseline(),
        null);
  }

  /** Whether the earlier version accepts a text, and whether the current one does. */
  private static List<Boolean> verdicts(VersionPair versions, String text) {
    return List.of(
        accepts(versions.earlier().acceptor(), text), accepts(versions.today().acceptor(), text));
  }

  private static boolean accepts(Acceptor acceptor, String text) {
    return acceptor.accepts(text, Limits.DEFAULT.budget());
  }

  @Test
  void findsTheNameThatANewKeywordTakes() throws IOException {
    files.write("G.g4", WORDS);
    project.build("org.example", "G.g4");
    assertThat(diff(NO_KEYWORD, WORDS))
        .doesNotContain("Assumed")
        .containsPattern("reject at \\d+: .*yield")
        .containsPattern("accept: yield \\w");
  }

  @Test
  void theProjectsClassMayStillBeTheBaselines() throws IOException {
    build(WORDS);
    assertThat(diff(WORDS, WORDS.replace("YIELD :", "AWAIT : 'await' ; YIELD :")))
        .containsPattern("reject at \\d+: .*await")
        .doesNotContain("Newly accepted", "Assumed");
    assertThat(diff(WORDS, WORDS.replace("[A-Z]", "[A-Y]"))).containsPattern("reject at \\d+: .*Z");
  }

  @Test
  void findsAWidenedClassBesideAPredicate() throws IOException {
    String wide =
        """
        grammar G;
        s : (ID '=' NUM)* EOF ;
        NUM : [0-9]+ | '0q' [0-5]+ ;
        ID : ([a-z] | . {Character.isLetter(_input.LA(-1))}?) [a-z0-9]* ;
        """;
    build(wide);
    assertThat(diff(wide.replace("0-5", "0-3"), wide)).containsPattern("accept: .*0q.*[45]");
  }

  @Test
  void withNoClassesBothRunWithoutCode() throws IOException {
    assertThat(diff(NO_KEYWORD, WORDS))
        .contains("both lexers run without their code", "GLexer is not on the test classpath")
        .containsPattern("accept: yield [A-Z]");
  }

  @Test
  void aLexerThatIsTheSameIsNotCompiledAgain() throws IOException {
    files.write("G.g4", WORDS.replace("YIELD NAME", "YIELD")).commit();
    build("// A comment.\n" + WORDS);
    VersionPair versions = gate(suite("G.g4"));
    assertThat(versions.earlier().spec().grammar().project()).isSameAs(project);
    assertThat(verdicts(versions, "yield a")).containsExactly(false, true);
    assertThat(verdicts(versions, "a = b")).containsExactly(true, true);
  }

  @Test
  void seesAPredicateThatIsWeakenedOrRemoved() throws IOException {
    files.write("G.g4", LIST).commit();
    build(LIST.replace("isLetterOrDigit", "isDigit"));
    VersionPair versions = gate(suite("G.g4"));
    assertThat(verdicts(versions, "1a")).containsExactly(false, true);
    files.write("G.g4", LIST.replaceAll("\\{.*}\\?", ""));
    assertThat(verdicts(gate(suite("G.g4")), "1a")).containsExactly(false, true);
    assertThat(said.all()).isEmpty();
  }

  @Test
  void ifOneLexerDoesNotCompileNeitherRunsItsCode() throws IOException {
    files.write("G.g4", WORDS.replace("setType", "gone")).commit();
    build(WORDS);
    VersionPair versions = gate(suite("G.g4"));
    assertThat(versions.runsLexerCode()).isFalse();
    assertThat(verdicts(versions, "a = b")).containsExactly(false, false);
    assertThat(said.all().get(0).message()).startsWith("both lexers run without their code");
    assertThat(said.all().get(0).help().get(0))
        .containsPattern("does not compile: GLexer.java:\\d+: error");
  }

  @Test
  void aClassCompiledFromAnOldSourceIsStale() throws IOException {
    String words = "lexer grammar Words; NUM : [0-9]+ {_input.LA(1) != 'a'}? ; ID : [a-z]+ ;";
    files.write("G.g4", "grammar G; import Words; s : (NUM | ID)* EOF ;");
    files.write("Words.g4", words).commit();
    project.build("", "G.g4");
    files.write("Words.g4", words.replace("'a'", "'b'"));
    long now = System.currentTimeMillis();
    Files.setLastModifiedTime(folder.resolve("Words.g4"), FileTime.fromMillis(now + 5000));
    Files.setLastModifiedTime(
        folder.resolve("target/classes/GLexer.class"), FileTime.fromMillis(now + 9000));
    SuiteGrammar.read(suite("G.g4"), said);
    assertThat(said.all().toString()).contains("GLexer is older than this import of its grammar");
    assertThat(verdicts(gate(suite("G.g4")), "1a")).containsExactly(false, true);
  }

  private void commitWithBase() {
    files.write("L.g4", LEXER).write("P.g4", PARSER);
    files.write("src/java/Base.java", BASE).write("src/java/Names.java", NAMES);
    files.write("src/java/Other.java", "class Other {}").commit();
  }

  @Test
  void theClassesThatALexerUsesArePartOfTheGrammar() throws IOException {
    commitWithBase();
    files.write("src/java/Other.java", "class Other { int edited; }");
    project.build("", "L.g4", "P.g4");
    assertThat(base(suite("P.g4"))).isInstanceOf(BaseVersion.Unchanged.class);
    files.write("src/java/Names.java", "/** A comment. */\n" + NAMES);
    assertThat(gate(suite("P.g4")).hasSameText()).isTrue();
    files.write("src/java/Names.java", NAMES.replace("< 3", "< 4"));
    VersionPair versions = gate(suite("P.g4"));
    assertThat(versions.hasSameText()).isFalse();
    assertThat(versions.changedClasses()).containsExactly("Names");
    assertThat(verdicts(versions, "abc")).containsExactly(false, true);
  }

  @Test
  void aSuperclassGetsTheTokenNumbersOfItsVersion() throws IOException {
    commitWithBase();
    files.write("L.g4", LEXER.replace("WORD :", "FIRST : '1' ; WORD :"));
    project.build("", "L.g4", "P.g4");
    assertThat(verdicts(gate(suite("P.g4")), "ab")).containsExactly(true, true);
  }

  @Test
  void theCodeMayHaveMovedToAPackage() throws IOException {
    commitWithBase();
    files.delete("L.g4").delete("P.g4").delete("src/java/Base.java").delete("src/java/Names.java");
    files.write("src/main/antlr4/p/L.g4", LEXER).write("src/main/antlr4/p/P.g4", PARSER);
    files.write("src/java/p/Base.java", "package p;" + BASE);
    files.write("src/java/p/Names.java", "package p;" + NAMES.replace("< 3", "< 2"));
    project.build("p", "src/main/antlr4/p/L.g4", "src/main/antlr4/p/P.g4");
    VersionPair versions = gate(suite("src/main/antlr4/p/P.g4").with(Setting.LEXER_CLASS, "p.L"));
    assertThat(verdicts(versions, "ab")).containsExactly(true, false);
  }

  @Test
  void eachVersionHasItsOwnGeneratedParser() throws IOException {
    String part = "parser grammar Part; item : {_input.LT(1).getText().length() < 3}? N ;";
    files.write("G.g4", "grammar G; import Part; s : item EOF ; N : [0-9]+ ;");
    files.write("Part.g4", part).commit();
    files.write("Part.g4", part.replace("< 3", "< 4"));
    project.build("", "G.g4");
    VersionPair versions = gate(suite("G.g4").with(Setting.PARSER, "generated"));
    assertThat(versions.hasOwnParsers()).isTrue();
    try (ProjectParser earlier = ProjectParser.of(versions.earlier());
        ProjectParser current = ProjectParser.of(versions.today())) {
      assertThat(earlier.ask(versions.earlier().start(), "12").accepted()).isTrue();
      assertThat(earlier.ask(versions.earlier().start(), "123").accepted()).isFalse();
      assertThat(current.ask(versions.today().start(), "123").accepted()).isTrue();
    }
    assertThat(gate(suite("G.g4")).hasOwnParsers()).isFalse();
  }
}
