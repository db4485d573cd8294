package dev.cyk.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.fixture.CaseSources;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.SketchedLanguages;
import dev.cyk.normalform.cnf.CnfConversion;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.suite.Gates;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteLint;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Limits;
import dev.cyk.text.SourceReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolLogsTest {
  @TempDir Path folder;

  private final StringBuilder log = new StringBuilder();

  private Console console(Charset charset) {
    return new Console(
        Screen.console(charset),
        line -> log.append(line).append('\n'),
        line -> log.append("! ").append(line).append('\n'),
        line -> log.append("!! ").append(line).append('\n'));
  }

  private SuiteSpec suite(String file, String text, String start) throws IOException {
    Path grammar = Files.writeString(folder.resolve(file), text);
    CaseSources none = new CaseSources(List.of(), List.of(), List.of(), List.of(), List.of());
    return new SuiteSpec(
        "g",
        GrammarRequest.of(grammar, SourceReader.in(folder)),
        start,
        false,
        none,
        false,
        Gates.NONE);
  }

  private String lint(SuiteSpec... suites) {
    SuiteGrammar grammar = SuiteGrammar.read(suites[0], new Diagnostics());
    LintLog.print(SuiteLint.of(grammar, List.of(), List.of(suites)), console(UTF_8));
    return log.toString();
  }

  @Test
  void lintShowsFindingsThenFacts() throws IOException {
    assertThat(lint(suite("g.abnf", "s = %x00-7F \"!\" / nmae\nname = \"n\"\n", null)))
        .isEqualTo(
            """
            ! g.abnf:1:19: rule nmae is not defined, so it derives nothing
            !   s = %x00-7F "!" / nmae
            !                     ^^^^
            !   help: did you mean name?
            ! g.abnf:2:1: rule name is unreachable from s
            !   name = "n"
            !   ^^^^
            !   help: use it, remove it, or give it cases of its own after 'start: name'
            the language of s is finite
              shortest sentence: 'a!' (2 characters)
              Chomsky normal form: no; at g.abnf:1, s -> [\\u{0}-\\u{7F}] '!' is neither two rules nor one terminal
            2 warnings
            """);
  }

  @Test
  void anEmptyLanguageIsAWarning() throws IOException {
    assertThat(lint(suite("g.cfg", "S -> SS\n", null)))
        .contains("! g.cfg:1:1: the language of S is empty, which fails verify")
        .endsWith("the language of S is empty\n  Chomsky normal form: yes\n2 warnings\n");
  }

  @Test
  void anotherSuitesStartRuleIsReachable() throws IOException {
    String rules = "S -> 'go' N\nN -> 'home'\n";
    assertThat(lint(suite("g.cfg", rules, "N"), suite("g.cfg", rules, null)))
        .contains("shortest sentence: 'home' (1 token)")
        .endsWith("no warnings\n");
  }

  @Test
  void aRuleThatEndsInEofIsAStartRule() throws IOException {
    String rules = "grammar G;\nfile : N+ EOF ;\nother : 'x' EOF ;\nN : [0-9] ;\n";
    assertThat(lint(suite("G.g4", rules, null)))
        .contains("shortest sentence: N (1 token)")
        .endsWith("no warnings\n");
  }

  @Test
  void cnfShowsEachStepThatIsSmallEnough() {
    Language language = SketchedLanguages.language("S = 'a'? B\nB = 'b'");
    new CnfLog(console(StandardCharsets.US_ASCII), 4)
        .print(CnfConversion.of(language, "S", Limits.DEFAULT));
    assertThat(log)
        .hasToString(
            """
            First, write operators and literals out as plain rules: 3 rules, 4 alternatives
              S -> X1 B
              X1 -> 'a' | ''
              B -> 'b'
            1. START, a new start symbol if the old one is nullable and used: nothing to do
            2. TERM, a rule for each terminal that is not alone: nothing to do
            3. BIN, binarise long alternatives: nothing to do
            4. DEL, remove empty rules: 3 rules, 4 alternatives
              S -> X1 B | B
              X1 -> 'a'
              B -> 'b'
            5. UNIT, remove unit rules: 3 rules, 4 alternatives
              S -> X1 B | 'b'
              X1 -> 'a'
              B -> 'b'
            6. USELESS, remove useless symbols: nothing to do
            """);
  }

  @Test
  void cnfGivesOnlyTheSizeOfALargeGrammar() {
    Language language = SketchedLanguages.language("S = 'a' | 'b'");
    new CnfLog(console(UTF_8), 1).print(CnfConversion.of(language, "S", Limits.DEFAULT));
    assertThat(log)
        .hasToString(
            """
            The grammar is already in Chomsky normal form: 1 rule, 2 alternatives
            To see a grammar of more than 1 alternative, pass -Dcyk.maxShown=N
            """);
  }
}
