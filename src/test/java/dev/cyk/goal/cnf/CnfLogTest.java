package dev.cyk.goal.cnf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.lexing.Language;
import dev.cyk.lexing.SketchedLanguages;
import dev.cyk.normalform.cnf.CnfConversion;
import dev.cyk.output.Console;
import dev.cyk.output.Screen;
import dev.cyk.text.Limits;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class CnfLogTest {

  private final StringBuilder log = new StringBuilder();

  private Console console(Charset charset) {
    return new Console(
        Screen.console(charset),
        line -> log.append(line).append('\n'),
        line -> log.append("! ").append(line).append('\n'),
        line -> log.append("!! ").append(line).append('\n'));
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
