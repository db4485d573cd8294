package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.baseline.Repository;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inherited build runs verify, on the file that diff has written. */
@MojoTest
class DiffMojoTest extends VerifyTestBase {
  private static final String GRAMMAR = "src/main/grammar/size.abnf";
  private static final String OLD = "size = *DIGIT unit\nunit = \"k\" / \"m\"\n";
  private static final String WIDER = "size = *DIGIT unit\nunit = \"k\" / \"m\" / \"g\"\n";
  private static final String NARROWER = "size = 1*DIGIT unit\nunit = \"k\" / \"m\"\n";
  private static final String BOTH = "size = 1*DIGIT unit\nunit = \"k\" / \"m\" / \"g\"\n";

  private Build diff;

  @BeforeEach
  @InjectMojo(goal = "diff")
  void createDiff(DiffMojo mojo) {
    diff =
        new Build(mojo, folder)
            .file("old.abnf", OLD)
            .file(GRAMMAR, BOTH)
            .set("baseline", "old.abnf")
            .set("searchSteps", 200_000L);
  }

  private String compared() {
    Build.Outcome outcome = diff.run();
    assertThat(outcome.failure()).as(outcome.log()).isNull();
    return outcome.log();
  }

  @Test
  void listsBothDirectionsAndWritesCasesThatHoldToday() {
    diff.set("output", "src/test/grammar/size.cases");
    assertThat(only("INFO", compared()))
        .contains(
            """
              baseline old.abnf
              Newly accepted (1):
                src/main/grammar/size.abnf:2: unit: added "g"
                    1g
              No longer accepted (1):
                src/main/grammar/size.abnf:1: size: changed *DIGIT to 1*DIGIT
                    k
            """);
    assertThat(diff.read("src/test/grammar/size.cases"))
        .endsWith(
            """
            # Newly accepted (1):

            # unit: added "g"
            accept: 1g

            # No longer accepted (1):

            # size: changed *DIGIT to 1*DIGIT
            reject at 1: k
            """);
    green();
    build.file(GRAMMAR, OLD);
    assertThat(red()).contains("2 cases: 2 failed");
  }

  @ParameterizedTest
  @CsvSource({
    "none, false, false",
    "widening, true, false",
    "narrowing, false, true",
    "any, true, true",
    "reparsing, false, false",
    "'reparsing, narrowing', false, true"
  })
  void gates(String failOn, boolean onWider, boolean onNarrower) {
    diff.set("failOn", failOn);
    assertThat(diff.file(GRAMMAR, WIDER).run().failure())
        .isEqualTo(onWider ? "size newly accepts 'g' (failOn is " + failOn + ")" : null);
    assertThat(diff.file(GRAMMAR, NARROWER).run().failure())
        .isEqualTo(onNarrower ? "size no longer accepts 'k' (failOn is " + failOn + ")" : null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"N | a # a | N # node a: 0", "a | N # N | a # tree: (s 0)"})
  void aWitnessOfReparsingHoldsTodayAndNotInTheBaseline(String old, String now, String line) {
    String grammar = "grammar G; s : BODY ; a : N ; N : '0' ;";
    diff.file("old/G.g4", grammar.replace("BODY", old))
        .file("G.g4", grammar.replace("BODY", now))
        .set("grammar", "G.g4")
        .set("baseline", "old/G.g4")
        .set("output", "g.cases");
    assertThat(compared()).contains("Parsed differently (1)");
    assertThat(diff.read("g.cases")).contains("\n  " + line + "\n");

    build.configure("<grammar>G.g4</grammar><fixtures>g.cases</fixtures>");
    green();
    build.file("G.g4", grammar.replace("BODY", old));
    assertThat(red()).contains("1 case: 1 failed");
  }

  @Test
  void withNoWitnessItSaysWhatWasSearched() {
    // They differ only on a text that is too long for the prover and for the search.
    diff.file("old.abnf", "size = 1*900000DIGIT\n")
        .file(GRAMMAR, "size = 1*900001DIGIT\n")
        .set("failOn", "any");
    assertThat(unwrapped(compared()))
        .containsPattern(
            "Searched \\d+ texts, aimed at 1 changed rule, with each kind of sentence of up to \\d+ characters")
        .contains("Changed, with no witness found: size", "That is no proof")
        .doesNotContain("equivalent");
  }

  @Test
  void takesImportsFromTheSameRevision() {
    diff.file("P.g4", "grammar P; import Words; s : WORD EOF ;")
        .file("Words.g4", "lexer grammar Words; WORD : [a-y]+ ;");
    new Repository(folder).commit();
    diff.set("grammar", "P.g4").set("baseline", "HEAD");
    assertThat(compared()).contains("the same as in the baseline");
    diff.file("Words.g4", "lexer grammar Words; WORD : [a-z]+ ;");
    assertThat(compared()).contains("Words.g4:1: WORD: changed [a-y] to [a-z]\n[INFO]         z\n");
  }

  private static String importing(String file) {
    return "<grammar>g.abnf</grammar><imports><import>" + file + "</import></imports>";
  }

  private void commitWithImport(String file) {
    diff.file("g.abnf", "s = \"a\"\n").file(file, "s =/ \"b\" / \"c\"\n");
    new Repository(folder).commit();
    diff.set("baseline", "HEAD").set("failOn", "narrowing");
  }

  @Test
  void followsARenamedImport() throws IOException {
    commitWithImport("was.abnf");
    Files.delete(diff.path("was.abnf"));
    Build.Outcome outcome =
        diff.file("is.abnf", "s =/ \"b\"\n").configure(importing("is.abnf")).run();
    assertThat(outcome.failure()).startsWith("g no longer accepts 'c'");
    assertThat(outcome.log()).contains("is.abnf is taken to be the baseline's was.abnf");
    assertThat(diff.file("is.abnf", "t = %x30-39\n").run().failure())
        .isEqualTo(
            "the import is.abnf is missing in the baseline, and may or may not have been was.abnf");
    assertThat(diff.set("baselineImports", "was.abnf").run().failure())
        .startsWith("g no longer accepts");
    assertThat(diff.set("baselineImports", "none").run().failure()).isNull();
  }

  @Test
  void readsAnImportThatThePomNoLongerLists() {
    diff.file("pom.xml", "<suite>" + importing("${project.basedir}/was.abnf") + "</suite>");
    commitWithImport("was.abnf");
    diff.file("pom.xml", "<suite><grammar>g.abnf</grammar></suite>");
    assertThat(diff.configure("<grammar>g.abnf</grammar>").run().failure())
        .startsWith("g no longer accepts");
  }

  @Test
  void followsAnImportThatTheEarlierPomNamedWrongly() throws IOException {
    String suite = "<grammar>g.abnf</grammar><imports><import>new.abnf</import></imports>";
    diff.file("pom.xml", "<project><suites><suite>" + suite + "</suite></suites></project>")
        .file("g.abnf", "s = \"a\"\n")
        .file("first.abnf", "s =/ \"b\" / \"c\"\n");
    new Repository(folder).commit();
    Files.delete(folder.resolve("first.abnf"));
    diff.file("new.abnf", "s =/ \"b\"\n").configure(suite).set("baseline", "HEAD");
    assertThat(compared()).contains("No longer accepted (1)").doesNotContain("Newly accepted");
  }

  @Test
  void saysThatAnImportIsNew() {
    commitWithImport("unused.abnf");
    diff.file("is.abnf", "s =/ \"b\"\n").configure(importing("is.abnf"));
    assertThat(unwrapped(compared()))
        .contains("is.abnf is missing in the baseline, which is read without it", "Newly accepted");
  }

  @Test
  void saysThatTodaysImportStandsIn() {
    diff.file(".gitignore", "made.abnf\n").file("old/g.abnf", "s = \"a\"\n");
    commitWithImport("made.abnf");
    diff.configure(importing("made.abnf"));
    String standsIn = "made.abnf is missing in the baseline, so the current one stands in";
    assertThat(unwrapped(compared())).contains(standsIn);
    diff.set("baseline", "old/g.abnf");
    assertThat(unwrapped(compared())).contains(standsIn);
    diff.file("old/made.abnf", "s =/ \"b\"\n");
    assertThat(unwrapped(compared())).doesNotContain("stands in").contains("Newly accepted");
  }

  @Test
  void aGrammarThatHasMovedIsNamedByItsOldPath() throws IOException {
    Files.delete(diff.path(GRAMMAR));
    new Repository(folder).commit();
    Build.Outcome missing = diff.file(GRAMMAR, WIDER).set("baseline", "HEAD").run();
    assertThat(missing.failure()).isEqualTo(GRAMMAR + " did not exist at HEAD");
    assertThat(unwrapped(missing.log())).contains("-Dcyk.baseline=HEAD:OLD/PATH");
    diff.set("baseline", "HEAD:old.abnf");
    assertThat(compared()).contains("unit: added \"g\"");
  }

  @Test
  void comparesFromTheStartRulesOfTheCasesToo() {
    diff.file("old.abnf", OLD + "flag = \"y\"\n").file(GRAMMAR, OLD + "flag = \"y\" / \"n\"\n");
    assertThat(compared()).contains("every rule that size reaches is unchanged");
    diff.file("src/test/grammar/size.cases", "start: flag\naccept: y\n");
    assertThat(compared()).contains("flag: added \"n\" (start flag)");
    assertThat(diff.read("target/cyk/size-diff.cases"))
        .contains("start: flag\n\n# flag: added \"n\"\naccept: n\n");
  }

  @Test
  void casesThatCannotBeReadDropNoStartRuleInSilence() {
    diff.file(GRAMMAR, OLD + "; A comment.\n")
        .file(
            "src/test/grammar/size.cases",
            "start: unit\naccept: k\n# caf\351".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(diff.set("encoding", "UTF-8").run().failure()).contains("size.cases");
  }

  @Test
  void followsARenamedStartRule() {
    diff.file(GRAMMAR, OLD.replace("size", "amount")).set("start", "amount").set("failOn", "any");
    assertThat(compared()).contains("Proved: the same language", "renamed size to amount");
    assertThat(diff.file(GRAMMAR, "amount = \"x\"\n").run().failure())
        .isEqualTo("the baseline old.abnf has no rule amount to start from");
    assertThat(diff.set("baselineStart", "unit").run().failure())
        .contains("no longer accepts", "newly accepts 'x'");
  }

  @Test
  void anErrorInTheBaselineSaysSo() {
    assertThat(diff.file("old.abnf", "size = 1*DIGIT unit\n").run().failure())
        .startsWith("old.abnf:1:16: in the baseline old.abnf: ");
  }

  @Test
  void refusesBadParameters() {
    assertThat(diff.set("baseline", null).run().failure())
        .isEqualTo("cyk:diff needs an earlier version to compare with");
    assertThat(diff.set("searchSteps", 0L).run().failure())
        .isEqualTo("searchSteps must be from 100000 to 1000000000");
    assertThat(diff.set("failOn", "true").run().failure())
        .isEqualTo("failOn must be widening, narrowing, reparsing, any or none, not 'true'");
  }
}
