package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past a limit comes an error that names it, never a verdict, and the other cases still run. */
class LimitsTest extends VerifyTestBase {
  private static final String DENSE = "S -> SS | a\n";

  @ParameterizedTest
  @CsvSource({"maxSteps, 300", "maxMemoryMb, 4000"})
  void aCaseOverItsBudget(String parameter, int letters) {
    build
        .suite(
            "g.cfg",
            DENSE,
            "accept: aa\nreject: "
                + "a".repeat(letters)
                + "b\naccept pending: "
                + "a".repeat(letters))
        .set(parameter, parameter.equals("maxSteps") ? (Object) 200L : (Object) 1)
        .set("testFailureIgnore", true);
    assertThat(red())
        .contains(
            "g.cases:2: this input",
            "(" + parameter + " is ",
            "3 cases: 1 passed, 2 without a verdict");
    assertThat(build.read("target/cyk-reports/TEST-g.xml"))
        .contains("errors=\"2\"", "failures=\"0\"");
  }

  @Test
  void aFileOverItsSize() {
    build
        .suite("g.cfg", DENSE, "accept: a")
        .file("src/test/grammar/g/reject/big", new byte[(1 << 20) + 1])
        .set("maxCaseMb", 1);
    assertThat(unwrapped(red())).contains("reject/big is too large (maxCaseMb is 1)", "1 passed");
    build.file("src/main/grammar/g.cfg", DENSE + "\n".repeat(1 << 20)).set("maxGrammarMb", 1);
    assertThat(red()).contains("g.cfg is too large (maxGrammarMb is 1)");
  }

  @Test
  void aRepeatCountCanBeRaisedAndCostsItsLogarithm() {
    build.suite(
        "g.abnf",
        "s = 1000000000\"a\" / 1000000(1000000(1000000[\"b\"])) \"c\"\n",
        "reject at 3: aa\nreject: c");
    assertThat(red()).contains("g.abnf:1:5: this repeat count is too large (maxRepeat is 1000000)");
    build.set("maxRepeat", 1_000_000_000);
    assertThat(red())
        .contains("2 cases: 1 passed, 1 failed", "expected reject, but s derives this input");
  }

  @Test
  void nestingInAGrammarCanBeRaised() {
    build.suite("g.abnf", "s = " + "[\"a\" ".repeat(5_000) + "]".repeat(5_000), "accept: aaa");
    assertThat(red()).contains("the grammar nests too deeply here (maxNesting is 1000)");
    build.set("maxNesting", 10_000);
    assertThat(green()).contains("1 passed");
  }

  @Test
  void theTreeOfADeepInputIsCutShort() {
    build.suite("g.cfg", "S -> (S) | ε\n", "reject: " + "(".repeat(100_000) + ")".repeat(100_000));
    String log = red();
    assertThat(log).contains("(39) S", "... the derivation goes on");
    assertThat(log.lines()).hasSizeLessThan(120).allMatch(line -> line.length() <= 120);
  }

  @Test
  void aLongChainOfRules() {
    String chain =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "r" + i + " = r" + (i + 1) + "\n")
            .collect(Collectors.joining());
    build.suite("g.abnf", chain + "r50000 = \"a\"\n", "accept: a\naccept: aa\nreject: a\n");
    assertThat(red()).contains("coverage 100.0%", "3 cases: 1 passed, 2 failed");
  }

  @Test
  void aLexerRuleThatMatchesNothingAndLoops() {
    build.suite(
        "G.g4",
        "grammar G;\ns : A EOF ;\nA : 'a' ;\nE : 'e'* -> skip ;\n",
        "accept: a\nreject: b\n");
    assertThat(red())
        .contains(
            "G.cases:2: this case got no verdict, because of",
            "G.g4:4:",
            "1 passed, 1 without a verdict");
  }

  @Test
  void anIgnorePatternOverAHugeComment() {
    build.suite("g.cfg", "S -> id + id\n", "accept: id /*" + "x*".repeat(5_000_000) + "/ + id");
    build.set("ignore", "\\s+|/\\*([^*]|\\*+[^*/])*\\*+/");
    assertThat(green()).contains("1 passed");
  }

  @Test
  void aBinaryFileAsAGrammar() {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    build.suite("g.abnf", "", "accept: a").file("src/main/grammar/g.abnf", noise);
    assertThat(unwrapped(red())).contains("this is a binary file, not a grammar");
  }
}
