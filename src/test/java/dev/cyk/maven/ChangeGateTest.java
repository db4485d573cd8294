package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.baseline.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeGateTest extends VerifyTestBase {
  private static final String FILE = "src/main/antlr4/G.g4";
  private static final String CASES = "src/test/grammar/G.cases";
  private static final String CALLS =
      """
      grammar G;
      s : e EOF ;
      e : e '^' e
        | e '*' e
        | e '+' e
        | ID '(' args? ')'
        | ID ;
      args : e (',' e)* ;
      ID : [a-z]+ ;
      WS : ' ' -> skip ;
      """;
  private static final String COMMA = CALLS.replace("e)* ;", "e)* ','? ;");
  private static final String SWAPPED =
      CALLS.replace("e '*' e\n  | e '+' e", "e '+' e\n  | e '*' e");

  @BeforeEach
  void gate() {
    build.set("changesSince", "auto").set("searchSteps", 150_000L);
  }

  private void edit(String before, String after) {
    edit(FILE, before, after);
  }

  private void edit(String file, String before, String after) {
    build.file(file, before);
    new Repository(folder).commit();
    build.file(file, after);
  }

  private String approve() {
    build.set("approve", true).property("cyk.approve", "true");
    String log = green();
    build.set("approve", false);
    return log;
  }

  /** The headline of each change that fails the build. */
  private List<String> open() {
    return Pattern.compile("(?m)^src/main/\\S*?(\\w+\\.\\w+:\\d+: .*)\n  (\\w[\\w ]+), and no case")
        .matcher(only("ERROR", build.run().log()))
        .results()
        .map(found -> found.group(2) + ": " + found.group(1))
        .toList();
  }

  @Test
  void anUnchangedGrammarNeedsNoCase() {
    edit(CALLS, CALLS);
    assertThat(green()).contains("unchanged since main");
    assertThat(build.read("target/cyk-reports/TEST-G.xml"))
        .contains("tests=\"1\"", "failures=\"0\"");
  }

  @Test
  void aChangeFailsUntilItIsApprovedAndItsCaseThenGuardsIt() {
    edit(CALLS, COMMA);
    assertThat(red())
        .contains("G.g4:8: args: added ','?", "Newly accepted", " 1 | ", "-Dcyk.approve");
    assertThat(build.read("target/cyk-reports/TEST-G.xml")).containsOnlyOnce("<failure");

    assertThat(approve()).contains("approved 1 change");
    String approved = build.read(CASES);
    assertThat(approved).isEqualTo("# Newly accepted. args: added ','?\naccept: a ( a , )\n");
    approve();
    assertThat(build.read(CASES)).isEqualTo(approved);

    build.file(FILE, CALLS);
    assertThat(red()).contains("expected accept");
  }

  @Test
  void isOffUnlessAsked() {
    edit(CALLS, COMMA);
    build.file(CASES, "accept: a").set("changesSince", null).property("cyk.baseline", "HEAD");
    assertThat(green()).doesNotContain("compared");
  }

  @Test
  void aFilterRunsCasesOnly() {
    edit(CALLS, COMMA);
    build.file(CASES, "accept: a").set("test", "G");
    assertThat(green()).contains("1 passed").doesNotContain("compared");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "accept: -a | args",
        "accept: f(a,) | e",
        "accept pending: f(a,)) | e args",
        "accept: f(a) | e args",
        "accept: f(-a,) |"
      })
  void anAcceptShowsTheEditsThatItNeeds(String cases, String rules) {
    edit(CALLS, COMMA.replace("  | ID ;", "  | '-' ID\n  | ID ;"));
    build.file(CASES, cases);
    assertThat(open())
        .map(line -> line.split(": ", -1)[2])
        .containsExactly(rules == null ? new String[0] : rules.split(" ", -1));
  }

  @Test
  void anAcceptThatEitherEditLetsInShowsNeither() {
    edit(
        "src/main/grammar/g.abnf",
        "s = \"a\"\n",
        "s = \"a\" / %x30-35 / %x35-39 \"!\"\n  / %x35-37\n");
    build.file("src/test/grammar/g.cases", "accept: 5\naccept: 9!");
    assertThat(open())
        .containsExactly(
            "Newly accepted: g.abnf:1: s: added %x30-35",
            "Newly accepted: g.abnf:2: s: added %x35-37");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ID '=' N ';' | ID (':' ID)? ('=' N)? ';' | a:b=1; | changed '=' N to ('=' N)?
      '(' N ')'    | '(' (N (',' N)*)? ')'     | (1,2)  | changed N to (N (',' N)*)?
      ID '=' N ';' | ID ('=' N+)? ';'          | a=12;  | changed '=' N to ('=' N+)?
      """)
  void aPartThatBecomesOptionalIsAnEditOfItsOwn(
      String before, String after, String text, String edit) {
    String rules = "grammar G;\ns : %s EOF ;\nID : [a-z] ;\nN : [0-9] ;";
    edit(rules.formatted(before), rules.formatted(after));
    build.file(CASES, "accept: " + text);
    assertThat(open()).containsExactly("Newly accepted: G.g4:2: s: " + edit);
  }

  @Test
  void aRejectWithTwoFaultsShowsNeither() {
    edit(COMMA.replace("  | ID ;", "  | '(' e ')'\n  | ID ;"), CALLS);
    build.file(CASES, "reject: f((a),)");
    assertThat(open()).hasSize(2);
    build.file(CASES, "reject: f(a,)");
    assertThat(open()).singleElement().asString().endsWith("e: removed '(' e ')'");
  }

  @Test
  void aPendingCaseHidesNoLoss() {
    edit(COMMA, CALLS);
    build.file(CASES, "accept pending: f(a,)");
    assertThat(open()).containsExactly("No longer accepted: G.g4:8: args: removed ','?");
  }

  @Test
  void aNewKeywordIsTwoChanges() {
    edit(CALLS, CALLS.replace("e EOF", "('top' ':')? e EOF"));
    build.file(CASES, "accept: top: a");
    assertThat(open())
        .containsExactly("No longer accepted: G.g4:2: 'top': what was ID is now 'top'");
    build.file(CASES, "accept: top: a\nreject: top");
    green();
  }

  @Test
  void aRegroupingNeedsANodeLine() {
    edit(CALLS, SWAPPED);
    build.file(CASES, "# By hand.\r\naccept: a + b * c\r\n  node e: c");
    assertThat(open()).singleElement().asString().startsWith("Parsed differently");
    approve();
    assertThat(build.read(CASES))
        .startsWith("# By hand.\r\naccept: a + b * c\r\n  node e: c\r\n")
        .endsWith("  node e: a + a\r\n");
    green();
  }

  @Test
  void aTreeLineShowsARegrouping() {
    edit(CALLS, SWAPPED);
    build.file(CASES, "accept: a + b * c\n  tree: (s (e (e (e a) + (e b)) * (e c)) <EOF>)");
    assertThat(unwrapped(green())).contains("1 change", "G.cases:1");
  }

  @Test
  void aCaseThatFailsShowsNothing() {
    edit(CALLS, COMMA);
    build.file(CASES, "accept: f(a,)\n  node args: f");
    assertThat(open()).hasSize(1);
  }

  @Test
  void aCaseThatCannotBeReadStopsNoComparison() throws IOException {
    edit(CALLS, COMMA);
    build.file("src/test/grammar/G/accept/bad.txt", "");
    Files.write(folder.resolve("src/test/grammar/G/accept/bad.txt"), new byte[] {'a', -1, 'b'});
    assertThat(open()).hasSize(1);
  }

  @Test
  void aCaseShowsAChangeThatTheSearchMisses() {
    // The prose stops the prover, and no sentence that is searched is so long.
    String rules = "s = \"x\" / <words> / 25000\"a\" %s\n";
    build.set("allowUndefined", true);
    edit("src/main/grammar/g.abnf", rules.formatted("\"b\""), rules.formatted("[\"b\"]"));
    assertThat(unwrapped(green())).contains("not proved harmless");
    build.file("src/test/grammar/g.cases", "accept: " + "a".repeat(25_000));
    assertThat(unwrapped(green())).contains("1 change", "g.cases:1").doesNotContain("not proved");
  }

  @Test
  void anEditThatTwoStartRulesReachIsOneChange() {
    String rules = "s = t \"!\" u\nt = \"x\"%s\nu = \"u\"%s\n";
    edit(
        "src/main/grammar/g.abnf",
        rules.formatted("", ""),
        rules.formatted(" / \"y\"", " / \"v\""));
    build.file("src/test/grammar/g.cases", "accept: x!u\nstart: t\naccept: x\n");
    assertThat(open()).hasSize(2);
  }

  @Test
  void aProvedEditPassesWithNoWarning() {
    edit(CALLS, CALLS.replace("args", "list"));
    String log = green();
    assertThat(log).contains("Proved: the same language, the same trees");
    assertThat(only("WARNING", log)).isBlank();
  }

  @Test
  void saysWhatIsProvedBesideAChange() {
    String rules = "s = t u\nt = %s\nu = %s\n";
    edit(
        "src/main/grammar/g.abnf",
        rules.formatted("1*\"a\"", "\"u\""),
        rules.formatted("\"a\" *\"a\"", "\"u\" / \"v\""));
    assertThat(unwrapped(red())).contains("Proved: nothing is lost", "no verdict: the edit of t.");
    assertThat(unwrapped(approve())).contains("Proved: nothing is lost");
  }

  @Test
  void aNodeLineShowsOnlyTheEditThatMadeItsNode() {
    edit(CALLS, SWAPPED.replace("e : e '^'", "e : <assoc=right> e '^'"));
    build.file(CASES, "accept: a + b * c ^ d ^ e\n  node e: a + b");
    assertThat(open())
        .containsExactly("Parsed differently: G.g4:3: e: added <assoc=right> to e '^' e");
    build.file(CASES, "accept: a + b * c ^ d ^ e\n  node e: a + b\n  no node e: c ^ d");
    green();
  }

  @Test
  void aNodeLineThatOnlyHasANewNameShowsNothing() {
    edit(CALLS, SWAPPED.replaceAll("\\bargs\\b", "list"));
    build.file(CASES, "accept: f(a + b * c)\n  node list: a + b * c");
    assertThat(open()).singleElement().asString().startsWith("Parsed differently");
  }

  @Test
  void seesAChangeFromAnotherStartRule() {
    edit("src/main/grammar/g.abnf", "s = \"a\"\nt = \"x\"\n", "s = \"a\"\nt = \"x\" / \"y\"\n");
    build.file("src/test/grammar/g.cases", "accept: a\nstart: t\naccept: x\n");
    assertThat(open()).containsExactly("Newly accepted: g.abnf:2: t: added \"y\" (start t)");
    assertThat(approve()).contains("3 passed");
  }

  @Test
  void gatesAGrammarInsideADocument() {
    String page = "# Sizes\n\nProse.\n\n```abnf\nsize = 1*DIGIT unit\nunit = \"k\"\n```\n";
    build.configure("<name>g</name><grammar>src/main/spec.md</grammar>");
    edit("src/main/spec.md", page, page.replace("Prose", "More prose"));
    assertThat(green()).doesNotContain("WARNING");
    build.file("src/main/spec.md", page.replace("\"k\"", "\"k\" / \"m\""));
    assertThat(open()).containsExactly("Newly accepted: spec.md:7: unit: added \"m\"");
  }

  @ParameterizedTest
  @CsvSource({"mine.cases, mine.cases", "folder, folder/approved.cases"})
  void approvesIntoTheFixtures(String fixtures, String file) {
    edit(CALLS, COMMA);
    build.configure("<grammar>" + FILE + "</grammar><fixtures>" + fixtures + "</fixtures>");
    assertThat(only("WARNING", red())).contains(fixtures + ", which does not exist");
    assertThat(approve()).contains("1 passed");
    assertThat(build.read(file)).contains("accept: a ( a , )");
    assertThat(green()).doesNotContain("WARNING");
  }

  @Test
  void approvingMendsNoCase() {
    edit(CALLS, COMMA);
    build.file(CASES, "reject: f(x,)\n").set("approve", true).property("cyk.approve", "true");
    assertThat(red()).contains("expected reject");
    assertThat(build.read(CASES)).startsWith("reject: f(x,)\n");
  }

  @Test
  void aFileThatCannotBeWrittenIsAnError() {
    edit(CALLS, COMMA);
    build.file("src/test", "in the way").set("approve", true).property("cyk.approve", "true");
    assertThat(red()).contains("cannot write").doesNotContain("approved 1");
  }

  @Test
  void approvesOnlyFromTheCommandLine() {
    edit(CALLS, COMMA);
    build.set("approve", true);
    assertThat(unwrapped(red())).contains("not on the command line");
    assertThat(build.path(CASES)).doesNotExist();
  }

  @Test
  void approvingWithNoGateSaysSo() {
    build.file(FILE, CALLS).file(CASES, "accept: a").set("changesSince", null);
    assertThat(approve()).contains("no suite sets changesSince");
  }

  @Test
  void withNothingToCompareASuiteNeedsACase() {
    build.file(FILE, CALLS);
    assertThat(unwrapped(red()))
        .contains("in no git repository", "nothing was checked", "cyk:generate");
    build.file(CASES, "accept: a");
    assertThat(green()).contains("WARNING", "1 passed");
  }

  @Test
  void aNewGrammarNeedsACase() {
    edit("README.md", "", "");
    build.file(FILE, CALLS);
    assertThat(red()).contains("is new", "cyk:generate");
    build.file(CASES, "accept: a");
    assertThat(green()).doesNotContain("WARNING");
  }

  @Test
  void anEarlierGrammarThatCannotBeReadIsAWarning() {
    edit("grammar G; s : : ;", CALLS);
    build.file(CASES, "accept: a");
    assertThat(unwrapped(only("WARNING", green()))).contains("cannot be read");
  }

  @Test
  void anEditWithNoWitnessAndNoProofIsAWarning() {
    edit("src/main/grammar/g.abnf", "word = 1*900000\"a\"\n", "word = 1*900001\"a\"\n");
    assertThat(unwrapped(green()))
        .contains("g.abnf:1:8: word: changed", "not proved")
        .doesNotContain("the same language");
    build.set("failOnWarning", true);
    red();
  }

  @Test
  void anEditToAnUnreachedRuleHidesNoOtherWarning() {
    String file = "src/main/grammar/g.abnf";
    edit(file, "s = \"a\" / <any word>\nt = \"x\"\n", "s = \"a\" / <any word>\nt = \"y\"\n");
    build.file("src/test/grammar/g.cases", "accept: a");
    build.set("allowUndefined", true);
    assertThat(unwrapped(green()))
        .contains("no start rule reaches it: t", "the grammar has changed");
  }

  @Test
  void anUndefinedRuleAtTheBaseIsAWarningFromAnyStartRule() {
    edit("src/main/grammar/g.abnf", "s = \"a\"\nt = u\n", "s = \"a\" / \"b\"\nt = \"x\"\n");
    build.file("src/test/grammar/g.cases", "accept: a\nstart: t\naccept: x\n");
    assertThat(open()).containsExactly("Newly accepted: g.abnf:1: s: added \"b\"");
    assertThat(unwrapped(only("WARNING", red())))
        .contains("changes from the start rule t cannot be checked", "in the baseline");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {"B?, 'b', P.g4:1: s: changed B to B?", "B, [bc], L.g4:1: B: changed 'b' to [bc]"})
  void seesAnEditOfEitherFileOfASplitGrammar(String use, String token, String cause) {
    String parser = "parser grammar P; options { tokenVocab = L; } s : A %s EOF ;";
    String lexer = "lexer grammar L; A : 'a' ; B : %s ;";
    build.file("src/main/antlr4/L.g4", lexer.formatted("'b'"));
    edit("src/main/antlr4/P.g4", parser.formatted("B"), parser.formatted(use));
    build.file("src/main/antlr4/L.g4", lexer.formatted(token));
    assertThat(open()).containsExactly("Newly accepted: " + cause);
    assertThat(only("WARNING", red())).isBlank();
  }

  @Test
  void aChangedPredicateWithNoParserIsAWarning() {
    edit(CALLS.replace("| ID ;", "| {ok()}? ID ;"), CALLS.replace("| ID ;", "| {!ok()}? ID ;"));
    assertThat(only("WARNING", green()))
        .contains("changed {ok()}? to {!ok()}?")
        .doesNotContain("the same language");
  }

  @Test
  void anEditThatOnlyGoesOverALimitFails() {
    String rules = "s = \"a\" / 2000\"b\" t\nt = \"x\"\n";
    edit("src/main/grammar/g.abnf", rules, rules.replace("x", "y"));
    build.set("maxSteps", 500);
    assertThat(unwrapped(red())).contains("no text for the edit of t could be judged", "maxSteps");
  }

  @Test
  void casesThatPinTreesDoNotChangeHowFarTheSearchGets() {
    edit(CALLS, COMMA);
    Function<String, String> trees =
        log -> unwrapped(log).replaceAll("(?s).*Compared the trees of (\\d+).*", "$1");
    build.file(CASES, "accept: a + f(b ^ c * d)");
    int plain = Integer.parseInt(trees.apply(red()));
    build.file(CASES, "accept: a + f(b ^ c * d)\n  node e: b ^ c");
    assertThat(Integer.parseInt(trees.apply(red()))).isEqualTo(plain).isPositive();
  }

  @Test
  void editsWithLongWitnessesThatBeginAlikeStayApart() {
    String rules = "s = 200\"a\" (\"x\"%s)\n";
    edit("src/main/grammar/g.abnf", rules.formatted(""), rules.formatted(" / \"y\" / \"z\""));
    assertThat(approve()).contains("2 passed");
  }

  @Test
  void theResultDoesNotDependOnThreads() {
    edit(CALLS, SWAPPED.replace("e)* ;", "e)* ','? ;"));
    build.set("threads", 1);
    String alone = red();
    build.set("threads", 4);
    assertThat(red()).isEqualTo(alone);
  }
}
