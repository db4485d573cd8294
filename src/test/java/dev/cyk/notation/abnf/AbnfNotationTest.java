package dev.cyk.notation.abnf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.Rule;
import dev.cyk.notation.Reading;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AbnfNotationTest {
  private static Reading read(String... files) {
    return Reading.of(new AbnfNotation(), files);
  }

  static Stream<Arguments> grammars() {
    return Reading.table(
        """
        s = 2("x" "-") 0"z" 1*2b *c 3*b *4c [b / c]
        >> s -> ('x'i '-'){2} 'z'i{0} b{1,2} c* b{3,} c{0,4} (b | c)?

        s = %x41 %d66.67 %b1100001-1100011 %X10FFFF %s"Go" %I"on" "" "\\"
        >> s -> 'A' 'BC' [a-c] '\\u{10FFFF}' 'Go' 'on'i '' '\\'

        s = %xD83D.DE00
        >> s -> [\\u{D83D}] [\\u{DE00}]

        Top = tail digit Missing MISSING
        TAIL = "a"
        tail =/ "b" / "c"
        >> Top -> TAIL DIGIT Missing Missing
        >> TAIL -> 'a'i | 'b'i | 'c'i
        >> DIGIT -> [0-9]

        s = cr CRLF
        cr = "credit"
        >> warning g:2:1: the core rule CRLF keeps RFC 5234's CR, not this one
        >> s -> cr CRLF
        >> cr -> 'credit'i
        >> LF -> '\\n'
        >> CRLF -> '\\r' LF

        s = ALPHA SP
        ALPHA =/ "_"
        SP = <Defined in RFC 5234>
        >> s -> ALPHA SP
        >> ALPHA -> [A-Z] | [a-z] | '_'
        >> SP -> ' '

        ; pasted
           a = b ; see [Page 4]

        Author                Standards Track               [Page 4]
        \f
        RFC 9999              Title                       May 2020

               / <any; thing
                 else>
         b
           = 0<none>
        >> a -> b | ? any; thing else ?
        >> b -> ? none ?{0}

        a\u00A0= “x” b–c %x30–39
        b-c = "y"
        >> a -> 'x'i b-c [0-9]
        >> b-c -> 'y'i

        a = "1" /
        >> warning g:1:9: the rule ends after this '/', so its last alternative counts as undefined
        >> a -> '1' | ? the missing alternative ?

        a = "x"
        a = "x"
        >> warning g:2:1: a is already defined at g:1
        >> a -> 'x'i

        a = "x" | "y"
        b = ("x"
        c = 3*2"x"
        d = %x39-30
        e = %x110000
        f = "é"
        g = "x" / / "y"
        h = 1#f
        i = f* g
        j = "x
        k = (f]
        l = 1000000000"a"
        m = %x4G
        n = "x"
        N = "y"
        o "z"
        p =/ "q"
        >> g:1:9: unexpected '|'
        >> g:2:5: this '(' is never closed
        >> g:3:5: this count asks for at least 3 but at most 2
        >> g:4:5: this range runs backwards, from '9' to '0'
        >> g:5:7: this value is beyond U+10FFFF, the last character of Unicode
        >> g:6:6: unexpected 'é' (U+00E9, latin small letter e with acute)
        >> g:7:9: '/' has nothing after it
        >> g:8:6: unexpected '#'
        >> g:9:6: unexpected '*'
        >> g:10:5: the quote '"' is not closed in its line
        >> g:11:7: this ']' does not match the '(' at line 11, column 5
        >> g:12:5: this repeat count is too large (maxRepeat is 1000000)
        >> g:13:8: unexpected 'G'
        >> g:15:1: N is already defined, as n, at g:14
        >> g:16:1: this line neither starts a rule nor continues one
        >> g:17:1: =/ adds to p, which is never defined
        """);
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void reads(String grammar, String outcome) {
    assertThat(read(grammar).outcome()).isEqualTo(outcome);
  }

  @Test
  void additionsMayComeBeforeTheDefinitionInAnotherFile() {
    assertThat(read("A =/ \"1\"", "a = \"2\"", "a =/ \"3\"").outcome())
        .isEqualTo("a -> '2' | '1' | '3'");
  }

  @Test
  void anImportFillsInProseButNeverReplacesSyntax() {
    assertThat(read("a = port\nport = <see RFC 3986>", "port = \"8\"").outcome())
        .isEqualTo("a -> port\nport -> '8'");
    assertThat(read("a = \"1\"", "a = \"2\"").outcome())
        .isEqualTo("g2:1:1: a is already defined at g:1");
  }

  @Test
  void onlyTheCoreRulesInUseAreAdded() {
    assertThat(read("a = hexdig").namesOf(Rule.Kind.BUILT_IN)).containsExactly("DIGIT", "HEXDIG");
  }

  @Test
  void alternativesKnowTheirText() {
    assertThat(read("a = (b c) d / 1*( b ) ; no\n / [c]\na =/ %s\"x\"").alternatives("a"))
        .containsExactly("(b c) d", "1*( b )", "[c]", "%s\"x\"");
  }
}
