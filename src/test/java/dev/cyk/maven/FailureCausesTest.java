package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureCausesTest extends VerifyTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          s : '!' K EOF ; ID : [a-z]+ ; K : 'zone' ;               # !zone!   # the lexer rule ID (G.g4:2) shadows K (G.g4:2) at character 2: both match 'zone', and the earlier rule wins
          s : (K '!')+ | ID ; ID : [a-z]+ ; K : 'zone' ;           # zone!zone! # ID (G.g4:2) shadows K (G.g4:2) at character 1
          s : '!' ID | 'if' ; ID : [a-z]+ ;                        # !if      # 'if' (G.g4:2) shadows ID (G.g4:2) at character 2
          s : N '-' N ; N : '-'? [0-9] ;                           # 1-2      # N (G.g4:2) shadows '-' (G.g4:2) at character 2: it matches the longer text '-2'
          s : A WS A ; A : 'a' ; WS : ' ' -> channel(HIDDEN) ;     # a a      # the parser needs the ' ' at character 2, but never sees it: the lexer rule WS (G.g4:2) has -> channel(HIDDEN)
          s : (A NL)+ A ; A : 'a' ; NL : '\\n' ; WS : [ \\n]+ -> skip ; # a \\na \\na # WS (G.g4:2) shadows NL (G.g4:2) at line 1, column 2: it matches the longer text ' \\n'; it has -> skip
          s : A '%' A ; A : 'a' ; C : '%' .*? EOF? -> skip ; D : '%a' -> skip ; # a%a # D (G.g4:2) shadows '%'
          """)
  void namesTheLexerRuleThatIsInTheWay(String rules, String input, String cause) {
    build.suite("G.g4", "grammar G;\n" + rules, "accept escaped: " + input);
    assertThat(unwrapped(red())).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          s : '!' ID '.' | 'if' ; ID : [a-z]+ ;                    # !if!
          s : ID '=' ID ; ID : [a-z]+ ; WS : ' ' -> skip ;         # ab cd
          s : 'x' '²' ; N : [0-9] ;                                # x2
          """)
  void namesNoCauseThatIsNone(String rules, String input) {
    build.suite("G.g4", "grammar G;\n" + rules, "accept: " + input);
    assertThat(red()).contains("1 failed").doesNotContain("lexer rule", "look alike");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          s : '!' K ; ID : [a-z]+ ; K : 'zone' ;                   # !zone #
          s : ID ID ; ID : [a-z]+ ; P : '+' ;                      # a+b   #
          s : ID ID ; ID : [a-z]+ ; P : '+' ; WS : ' ' -> skip ;   # a+b   # put ' ' for '+' at character 2
          s : ID 'or' ID ; ID : [a-z]+ ; WS : ' ' -> skip ;        # a b   # insert 'or ' at character 3
          s : 'x' '=' ID ; ID : L+ ; fragment L : [a-z] ;          # x=    # insert ID 'q' at character 3
          """)
  void offersOnlyARepairWhoseTextDerives(String rules, String input, String repair) {
    build.suite("G.g4", "grammar G;\n" + rules, "accept: " + input);
    if (repair == null) {
      assertThat(red()).contains("1 failed").doesNotContain("repair");
    } else {
      assertThat(red()).contains("one repair: " + repair + ", and");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          g.cfg  # S -> 'café' | 'thé'        # cafe\\u{301}            # at character 4 the input has 'e' + '\u0301' (U+0301, combining acute accent), where the grammar takes 'é' (U+00E9, latin small letter e with acute); save the case in Unicode's composed form, NFC
          g.cfg  # S -> 'un' 'été'            # un e\\u{301}te\\u{301}  # (U+0301, combining acute accent)
          g.cfg  # S -> 'the\u0301'           # thé                     # where the grammar takes 'e' + '\u0301'
          g.abnf # s = %x61 %x20 %x62         # a\\u{A0}b               # the input has U+00A0 (no-break space), where the grammar takes ' '
          g.abnf # s = 1*%x61-7A              # ab\\u{200B}c            # an invisible character is in the way: at character 3 the input has U+200B (zero width space)
          G.g4   # grammar G; s : 'case' ;    # cаse                    # at character 2 the input has 'а' (U+0430, cyrillic small letter a), where the grammar takes 'a'
          G.g4   # grammar G; s : 'bаnana' ;  # banana                  # at character 2 the input has 'a', where the grammar takes 'а' (U+0430
          g.ebnf # s ::= [0-9] '–' [0-9]      # 1-2                     # where the grammar takes '–' (U+2013, en dash)
          """)
  void saysHowTwoTextsThatLookAlikeDiffer(String file, String grammar, String input, String how) {
    build.suite(file, grammar, "accept escaped: " + input);
    red();
    assertThat(
            build
                .read("target/cyk-reports/TEST-" + file.charAt(0) + ".xml")
                .replaceAll("\n +", " "))
        .contains(how);
  }
}
