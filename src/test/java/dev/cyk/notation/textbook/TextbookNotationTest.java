package dev.cyk.notation.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.Grammar;
import dev.cyk.notation.Reading;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextbookNotationTest {
  private static Reading read(String... files) {
    return Reading.of(new TextbookNotation(), files);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          S -> a S [0.25] | b[0.5] | [.25]   => 0.25 0.5 0.25
          S -> a S (0.8) | b (2e-1) | (0)    => 0.8 0.2 0.0
          S -> a S [1.0E-5] | b | c [3]      => 1.0E-5 null 3.0
          S -> (0.5) | f(0.5) | a[1]         => null null null
          """)
  void eachWeightGoesToItsAlternative(String text, String weights) {
    Grammar grammar = read(text).written().grammar();
    assertThat(grammar.rules().get(0).alternatives())
        .map(alternative -> String.valueOf(grammar.weight(alternative)))
        .containsExactly(weights.split(" ", -1));
  }

  static Stream<Arguments> grammars() {
    return Reading.table(
        """
        S → aSb | SS | λ
        S -> ϵ | (S) |
        >> S -> 'a' S 'b' | S S | ε | ε | '(' S ')' | ε

        S_0 → S'S_{12}1 | A1 | X₁′
        S' → aS'bS'
        >> S_0 -> S' S_{12} '1' | A '1' | X₁'
        >> S' -> 'a' S' 'b' S'

        S -> aS\u0304
        S\u0304 -> b
        >> S -> 'a' S\u0304
        >> S\u0304 -> 'b'

        S -> A1B
        A1 -> a
        >> S -> A1 B
        >> A1 -> 'a'

        S → AB / a
          / epsilon
        >> S -> A B | 'a' | ε

        S → aS/ε
        >> S -> 'a' S | ε

        E -> E/E | E'|'E | x
        >> E -> E '/' E | E '|' E | 'x'

        E -> E / T | (E) | id := T   # assignment
        T -> Factor | num // a number
        >> E -> E '/' T | '(' E ')' | 'id' ':=' T
        >> T -> Factor | 'num'

        S -> 0S1 | # | a#b
        >> S -> '0' S '1' | '#' | 'a' '#' 'b'

        % a comment
        S -> a |
             b
           | c \\
             d
          -> z
        >> S -> 'a' | 'b' | 'c' 'd' | 'z'

        %start s
        np -> "it's" [0.4] | det n[0.6]
        s -> np S/NP [1]
        S/NP -> '\\' | '\\u{1F600}\\n\\'' | ''
        >> np -> "it's" | det n
        >> s -> np S/NP
        >> S/NP -> '\\' | "😀\\n'" | ''

        ⟨noun phrase⟩ → ⟨article⟩⟨noun⟩ | a boy
        >> noun phrase -> article noun | 'a' 'boy'

        D -> 0 | 1 | ... | 9 | ∅
        >> D -> '0' | '1' | [2-8] | '9' | ∅

        S\u00A0–> ‘a’ S ∣ “b”
        >> S -> 'a' S | 'b'

        S -> aSB | ab
        aB -> ab
        A B -> BA
        >> g:2:1: this rule is not context-free: its left side has several symbols
        >> g:3:1: this rule is not context-free: its left side has several symbols

        E -> E / T
        E -> T
        >> g:1:8: this '/' may separate alternatives or be a terminal

        S -> AB / a
        A -> a | b
        >> g:1:9: this '/' may separate alternatives or be a terminal

        S -> AB/a
        >> g:1:8: this '/' may separate alternatives or be a terminal

        S -> a S b | SS
        A -> a # b
        B -> B || B
        C -> λ x
        D -> a, E -> b
        F -> F − F
        G -> a G*
        H -> ( a | b ) c
        I -> 0-9
        J -> 'a
        just words
        K ->
          | a
        >> g:1:14: 'SS' may be one symbol or several, as other rules have spaces between theirs
        >> g:2:8: this '#' may be a terminal or start a comment
        >> g:3:8: '||' may be a terminal, or an empty alternative between two bars
        >> g:4:6: 'λ' may be the empty string or a terminal
        >> g:5:11: this rule has a second arrow
        >> g:6:8: '−' (U+2212, minus sign) only looks like '-'
        >> g:7:9: this '*' may be a terminal or an operator of EBNF
        >> g:8:6: this bracket closes only after a bar, so it may be a terminal or start a group
        >> g:9:6: this looks like a range, which a textbook grammar does not have
        >> g:10:6: the quote "'" is not closed in its line
        >> g:11:1: this line neither starts a rule nor continues one
        >> g:13:3: this bar may follow an empty alternative, or only line the alternatives up

        S -> a B
        aB -> a b
        B -> b
        >> g:2:1: this rule is not context-free: its left side has several symbols

        E -> E + T (1)
        T -> T F 0.6 | F (0.4)
        F -> id  % name
        G -> id -- a plain name
        H -> H % id | id ; H | f(1) | 1.5
        >> g:1:12: '(1)' may be a part of the rule, or its number or weight
        >> g:2:10: '0.6' may be a part of the rule, or its number or weight
        >> g:3:10: this '%' may be a terminal or start a comment
        >> g:4:9: this '--' may be a terminal or start a comment

        S -> a A ;
        A -> b ;
        >> g:2:8: every rule ends with a mark like this ';', which may be a terminal

        S -> A1 | 1
        A -> a
        A1 -> b
        >> g:1:6: A1 may be one name, or A and a terminal
        """);
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void reads(String grammar, String outcome) {
    assertThat(read(grammar).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "S -> aSb | c; false",
        "S -> aSb | '/'; false",
        "S -> a S b; true",
        "S -> 'yes' | 'no'; true",
        "Answer -> yes | no; true"
      })
  void onlyCompactGrammarsAreReadByCharacter(String grammar, boolean spaced) {
    assertThat(read(grammar).written().spaced()).isEqualTo(spaced);
  }

  @Test
  void theMainFileChoosesTheStartAndImportsAddAlternatives() {
    Reading reading = read("A -> 'a'\n%start B\nB -> A A", "%start A\nA -> 'b'");

    assertThat(reading.written().grammar().declaredStart().name()).isEqualTo("B");
    assertThat(reading.outcome()).isEqualTo("A -> 'a' | 'b'\nB -> A A");
  }

  @Test
  void alternativesKnowTheirText() {
    assertThat(read("S -> aSb |  ε # done\nS -> c |").alternatives("S"))
        .containsExactly("aSb", "ε", "c", "");
  }

  @ParameterizedTest
  @CsvSource({"'', 2028, ' b', 8", "'', 2029, b, 8", "b, 001C, '', 9"})
  void aSeparatorThatIsNoLineEndIsRefusedWhereItStands(
      String before, String hex, String after, int column) {
    String text = "S -> S " + before + (char) Integer.parseInt(hex, 16) + after + " | id\n";
    assertThat(Reading.of(new TextbookNotation(), text).outcome())
        .startsWith("g:1:" + column + ": unexpected ")
        .contains(hex);
  }
}
