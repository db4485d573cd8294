package dev.cyk.notation.ebnf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Rule;
import dev.cyk.notation.Reading;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EbnfNotationTest {
  private static Reading read(String... files) {
    return Reading.of(new EbnfNotation(), files);
  }

  static Stream<Arguments> grammars() {
    return Reading.table(
        """
        /* block */ // line
        [1] a-b ::= #x20 [a-c#x30-#x39_-] ( c ) * '\\' '\\n' [ WFC: Some Words ]
          | c ? # comment
        [144s] c ::= [^#x0-#x10FFFD] - 'x'+ d (* one (* two *) *)
        >> a-b -> ' ' [\\-0-9_a-c] c* '\\' '\\n' | c?
        >> c -> ([\\u{10FFFE}-\\u{10FFFF}] - 'x'+) d

        a ::= [eE] [+-] ["] [^"] ["] ['\\] [ ] [#x5D#x2D]
        >> a -> [Ee] [+\\-] ["] [\\u{0}-!#-\\u{10FFFF}] ["] ['\\\\] [ ] [\\-\\]]

        block ::= {stat} [last] ["[" stat "]"] [',' stat] [0-9]{2,3}
        stat ::= 'x'
        last ::= <any text>
        >> block -> stat* last? ('[' stat ']')? (',' stat)? [0-9]{2,3}
        >> stat -> 'x'
        >> last -> ? any text ?

        whole number = [ "-" ], 3 * one digit, { one digit }- | (/ no such name /) ;
        one digit = ? a digit ? - "0" | (: "a" :) | ; empty = ;
        >> whole number -> '-'? <one digit>{3} <one digit>+ | <no such name>?
        >> one digit -> ? a digit ? - '0' | 'a'* | ε
        >> empty -> ε

        a = "\\"" "\\\\" "\\n" `\\n` | "a" … "f" | b b .
        b = /* any letter */ .
        c = "x" | /* empty */ .
        >> a -> '"' '\\' '\\n' '\\n' | [a-f] | b b
        >> b -> ? any letter ?
        >> c -> 'x' | ε

        a ::= cafe\u0301
        >> a -> cafe\u0301

        sum → term ( "+" term )* ;
        >> sum -> term ('+' term)*

        a ::= '\\t'
        >> warning g:1:8: \\t is read as two characters, not as an escape
        >> a -> '\\t'

        a ::= [\\d_]
        >> warning g:1:8: \\d is read as two characters, not as in a regular expression
        >> a -> [\\\\_d]

        a\u00A0::= “x” ‘y’ ∣ b – ‘–’
        >> warning g:1:22: this matches '–' (U+2013, en dash), not '-'
        >> a -> 'x' 'y' | b - '–'

        a ::= [z-a0-9]
        b ::= [a“z]
        c ::= ( a
        d ::= a / b
        e ::= [a]
        f ::= "a" - "z"
        g ::= a ** b
        h ::= a #zz
        i ::= 'x'
        i ::= 'y'
        j ::= a ; b
        k ::= '\\' .
        l ::= "x”
        m ::= /* never closed
        >> g:1:8: this range runs backwards, from 'z' to 'a'
        >> g:2:9: unexpected '“' (U+201C, left double quotation mark)
        >> g:3:7: this '(' is never closed
        >> g:4:9: unexpected '/'
        >> g:5:7: [a] may be a class of characters, or a rule that is optional
        >> g:6:7: this takes one character away from another; a range may be meant
        >> g:7:10: unexpected '*'
        >> g:8:9: unexpected '#'
        >> g:10:1: i is already defined at g:9
        >> g:11:11: this is not part of a rule: ';' ended j
        >> g:12:11: this '.' may end the rule or stand for any character, as most rules end without one
        >> g:13:9: unexpected '”' (U+201D, right double quotation mark)
        >> g:14:7: this comment is never closed
        """);
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void reads(String grammar, String outcome) {
    assertThat(read(grammar).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@terminals", "<?TOKENS?>"})
  void rulesAfterTheMarkAreTokensInThatFileOnly(String mark) {
    Reading reading = read("a ::= B c\n" + mark + "\nB ::= 'b'+", "c ::= 'c'");

    assertThat(reading.namesOf(Rule.Kind.TOKEN)).containsExactly("B");
  }

  @Test
  void passIsNoRule() {
    Reading reading = read("a ::= 'a'\n@pass [#x20]+\n | '#'\nb ::= 'b'");

    assertThat(reading.outcome()).isEqualTo("a -> 'a'\nb -> 'b'");
    assertThat(ExprPrinter.print(reading.written().pass())).isEqualTo("[ ]+ | '#'");
  }

  @Test
  void lowerCaseRulesBesideCamelCaseOnesAreTokens() {
    Reading reading = read("List = { word } . None = . word = letter { letter } . letter = .");

    assertThat(reading.namesOf(Rule.Kind.TOKEN)).containsExactly("word", "letter");
    assertThat(reading.outcome()).contains("None -> ε", "letter -> ? letter ?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum = term { '+' term } . term = '(' Sum ')' | '1' .",
        "Number = digit { digit } . digit = '0' | '1' .",
        "Words = { word } ; word = 'a', { 'a' } ;"
      })
  void letterCaseMarksNothingWhereTheConventionIsNotEvident(String grammar) {
    assertThat(read(grammar).namesOf(Rule.Kind.TOKEN)).isEmpty();
  }

  @Test
  void alternativesKnowTheirText() {
    assertThat(read("a = (b | c), d (* no *) | 2 * [b] | 'a' … 'z' ;").alternatives("a"))
        .containsExactly("(b | c), d", "2 * [b]", "'a' … 'z'");
  }
}
