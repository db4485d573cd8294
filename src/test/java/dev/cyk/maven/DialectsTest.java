package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The dialects of EBNF whose files also say how text is cut into tokens. */
class DialectsTest extends VerifyTestBase {
  @Test
  void rexMarksWhatIsIgnoredAndWhereItIsNot() {
    build.suite(
        "g.ebnf",
        """
        Call ::= Path '(' Name / Path EOF
        Path ::= Name '.' /* ws: explicit */ Name
        Gap ::= Gap^token | Note /* ws: definition */
        <?TOKENS?>
        Name ::= [a-z]+
        Gap ::= '_'
        Note ::= '#' (. - ';')* (';' | $)
        EOF ::= $
        """,
        "accept: a.b_#x;(c#open\naccept: a.b\nreject: a_.b\nreject: a.b (c\nreject: a.b$\n");
    assertThat(green()).contains("5 passed").doesNotContain("WARNING");
  }

  @Test
  void aRexGrammarThatSpellsOutItsWhiteSpaceSkipsNone() {
    build.suite(
        "g.ebnf",
        """
        tag ::= '<' Name S? '>' Text Ref? EOF
        Ref ::= '&' Name
        <?TOKENS?>
        Name ::= [a-z]+
        S ::= ' '+
        Text ::= ([^<&] | Ref ';')*
        Ref ::= '&' [0-9]
        EOF ::= $
        """,
        "accept: <a >b &1; &c\nreject: < a>\nreject: <a>&c;\n");
    assertThat(green()).contains("3 passed");
  }

  @Test
  void rexPreferencesAreNotAppliedInSilence() {
    build.suite(
        "g.ebnf", "s ::= N | 'a' N\n<?TOKENS?>\nN ::= [a-z]+\nN\n  << 'a'\n", "accept: a b\n");
    assertThat(only("WARNING", green())).contains("g.ebnf:4:1: preferences");
  }

  @Test
  void aGbnfFileHasEscapesAndStartsAtRoot() {
    build.suite(
        "g.gbnf",
        "word ::= [a-z]+\nroot ::= word \"\\n\"",
        "accept escaped: ab\\n\nreject escaped: ab\\\\n\n");
    assertThat(green()).contains("2 passed").doesNotContain("WARNING");
  }

  @Test
  void theNamedDialectDecidesWhetherLowerCaseRulesAreTokens() {
    build.suite("g.ebnf", "Pair = digit digit .\ndigit = \"0\" | \"1\" .", "accept: 0 1\n");
    assertThat(red()).contains("characters mode");
    build.set("notation", "go-ebnf");
    assertThat(green()).contains("go-ebnf", "tokens mode");
  }

  @Test
  void aSettingThatCannotApplyIsToldOf() {
    build.set("escapes", true).suite("g.abnf", "s = %x41 \"\\n\"\n", "accept: A\\n\n");
    assertThat(green()).contains("<escapes> does not apply to abnf").doesNotContain("WARNING");
  }

  @Test
  void anglesAroundANameOnTheRightAloneAreRemarkedOn() {
    build.suite("g.cfg", "stmt -> 'return' <exp> ';'\nexp -> '1'\n", "accept: return 1;\n");
    assertThat(red()).contains("g.cfg:1:18: these angle brackets are read as terminals");

    build.set("plainBrackets", "false");
    assertThat(green()).doesNotContain("angle");
  }
}
