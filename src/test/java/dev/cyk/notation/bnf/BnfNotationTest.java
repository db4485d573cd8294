package dev.cyk.notation.bnf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.notation.Reading;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BnfNotationTest {
  private static Reading read(String... files) {
    return Reading.of(new BnfNotation(), files);
  }

  static Stream<Arguments> grammars() {
    return Reading.table(
        """
        ; a comment
        <long  name> ::= "a" <b> | '"' ; another
           | ""
        <b> ::= "x"; <b> ::= "
        ";
        >> long name -> 'a' b | '"' | ''
        >> b -> 'x' | '\\n'

        A title
        =======
        --p
        Prose about <list>.
        --/p
        <list> ::= SELECT <item> [ { , <item> }... ] { ASC | DESC }
        --h2 Signs
        --/h2
        <item> ::= [ | ] | " | ; | || | <> | <digit> ...
        <bar> ::= |
        <space> ::= !! see the rules
        <rest> ::= ...omitted...
        >> list -> 'SELECT' item (',' item)+? ('ASC' | 'DESC')
        >> item -> '[' | ']' | '"' | ';' | '||' | '<>' | digit+
        >> bar -> '|'
        >> space -> ? see the rules ?
        >> rest -> ? omitted ?

        <s> ::= <id> := <e> ; <s> | ε
        <e> ::= <e>+<e> | ( <e> ) | <e> < <e> | <e> "|" <e>
        <id> ::= a | b | ... | z | 0..9
        >> s -> id ':=' e ';' s | ε
        >> e -> e '+' e | '(' e ')' | e '<' e | e '|' e
        >> id -> 'a' | 'b' | [c-y] | 'z' | [0-9]

        <a> ::= x <b> ;
          # heading
        <b> ::= y ;
        >> a -> 'x' b
        >> b -> 'y'

        <n> ::= "-"? [0-9]+ ("." <n> | "e")* { "a".."f" } [ <n> ] /* c */ # d
        >> n -> '-'? [0-9]+ ('.' n | 'e')* [a-f]* n?

        <n> ::= <d> { <d> } ( + | - ) <d>+
        >> warning g:1:19: braces are read as zero or more of what they hold
        >> warning g:1:21: parentheses around a bar or before * + ? are read as a group
        >> warning g:1:34: * + ? right after a name are read as repetition
        >> n -> d d* ('+' | '-') d+

        < a b > ::= x< a b > | < c >
        >> a b -> 'x' <a b> | c

        <call> ::= f ( <e> ) [ <e> ]
        <block> ::= { <call> }
        >> warning g:1:28: square brackets are read as an optional part
        >> g:2:13: this '{' may be a terminal or start a repetition

        <array> ::= [ <items> ] | [ ]
        >> warning g:1:23: square brackets are read as an optional part
        >> array -> items? | '[' ']'

        <e> ::= <e> + <t
        <t> ::= e> | x
        <a> ::= x  ; letter
        <b> ::= x -- just a letter
        <c> ::= <c> -- x | <c> % y
        >> g:1:15: this '<t' may be a terminal or a name that lacks an angle bracket
        >> g:2:9: this 'e>' may be a terminal or a name that lacks an angle bracket
        >> g:3:12: this ';' may be a terminal or start a comment
        >> g:4:11: this '--' may be a terminal or start a comment

        <one> ::= "1" [eE]
        <two> ::= "2" one
        >> g:1:16: this 'eE' may be an optional terminal or a class of characters
        >> g:2:15: this 'one' may be a terminal or the rule of that name without its angle brackets

        <eol> ::= "\\n"
        >> warning g:1:12: \\n is read as an escape, not as two characters
        >> eol -> '\\n'

        <escape> ::= "\\" | "\\n"
        >> escape -> '\\' | '\\n'

        ⟨a⟩\u00A0::= “x” ∣ ⟨b–c⟩
        >> a -> 'x' | b-c

        <a> ::= z { x | y }
        <b> ::= x ; some words
        <c> ::= [ x
        <d> := x
        <e> ::= x
        stray text
        <f> ::= x – y
        <g> ::= " <a> "
        h ::= x
        <i> ::= x # letter
        >> g:1:19: these braces may only group, as in SQL, or mean zero or more
        >> g:2:11: this ';' may be a terminal or start a comment
        >> g:3:9: this '[' is never closed
        >> g:4:5: the other rules are defined with ::=
        >> g:6:1: this line neither starts a rule nor continues one
        >> g:7:11: '–' (U+2013, en dash) only looks like '-'
        >> g:8:9: these quotes may be terminals around <a>, or make it plain text
        >> g:9:1: a left side in BNF is one name in angle brackets, such as <name>
        >> g:10:11: this '#' may be a terminal or start a comment

        <a> ::= "x" | "y" | "z" | <a> + <a>
        <b> ::= ( <a> )
        <c> ::= <a>, <b>
        <d> ::= "x
        <e> ::= [ <a>
        >> g:1:31: this '+' may be a terminal or repeat what is before it
        >> g:2:9: this '(' may be a terminal or start a group
        >> g:3:12: this ',' may be a terminal or an operator, as the other terminals are in quotes
        >> g:4:9: the quote '"' is not closed in its line
        >> g:5:9: this '[' is never closed
        """);
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void reads(String grammar, String outcome) {
    assertThat(read(grammar).outcome()).isEqualTo(outcome);
  }

  @Test
  void anImportFillsInProseAndAddsAlternatives() {
    assertThat(read("<a> ::= <b>\n<b> ::= !! elsewhere", "<b> ::= y\n<a> ::= x").outcome())
        .isEqualTo("a -> b | 'x'\nb -> 'y'");
  }

  @Test
  void alternativesKnowTheirText() {
    assertThat(read("<a> ::= [ x ] <b>...\n  | { y <b> }...").alternatives("a"))
        .containsExactly("[ x ] <b>...", "{ y <b> }...");
  }
}
