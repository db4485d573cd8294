package dev.cyk.normalform.cnf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.ShortSentences;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.SketchedLanguages;
import dev.cyk.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChomskyFormTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          s = a a | ()~a = 'a' | [bc]; in the form
          s = a a | ''~a = 'a'; in the form
          s = a s | ()~a = 'a'; s is empty, and a right side uses s
          s = a a~a = 'a' | (); a is empty, which only the start rule may be
          s = a~a = 'a'; s is neither two rules nor one terminal
          s = 'ab'; s is neither two rules nor one terminal
          s = s 'a'; s is neither two rules nor one terminal
          s = s s s; s is neither two rules nor one terminal
          s = s missing; s is neither two rules nor one terminal
          s = 'a'~spare = 'a'*; spare is neither two rules nor one terminal
          s = s s | W | '+'~W := [a-z]+; in the form
          s = s W | W~W := [a-z]+; s is neither two rules nor one terminal
          s = W~W := [a-z]*; s is neither two rules nor one terminal
          """)
  void namesTheFirstAlternativeThatIsNotInTheForm(String rules, String expected) {
    ChomskyForm.Violation found =
        ChomskyForm.check(SketchedLanguages.language(rules.replace('~', '\n')), "s");
    assertThat(found == null ? "in the form" : found.rule().name() + " " + found.reason())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          s = 'a'? 'b'; s -> s_1 'b'~s_1 -> 'a' | ε
          S = 'ab'*; S -> X1~X1 -> ε | X1 'a' 'b'
          s = 'ab'+; s -> s_2~s_1 -> 'a' 'b'~s_2 -> s_1 | s_2 s_1
          s = 'a'+; s -> s_1~s_1 -> 'a' | s_1 'a'
          s = 'a'{4,4}; s -> 'a' 'a' 'a' 'a'
          s = 'a'{5,5}; s -> s_1 s_1 'a'~s_1 -> 'a' 'a'
          s = ('a' | 'b') ('a' | 'b'); s -> s_1 s_1~s_1 -> 'a' | 'b'
          s = W W~W := [a-z]+; s -> W W
          """)
  void operatorsBecomeRulesNamedAfterTheirOwner(String rules, String expected) {
    Language language = SketchedLanguages.language(rules.replace('~', '\n'));
    assertThat(CnfConversion.plain(language, rules.substring(0, 1)))
        .hasToString(expected.replace('~', '\n'));
  }

  @Test
  void theHelpersOfADifferenceGetProperNames() {
    Language language = SketchedLanguages.language("word = [ab]+ - 'ab'");
    CnfConversion cnf = CnfConversion.of(language, "word", Limits.DEFAULT);
    assertThat(cnf.language().grammar().names())
        .allMatch(name -> name.matches("word|part_\\d+|T\\d+"));
    assertThat(ShortSentences.of(cnf.language().grammar(), cnf.start(), 2))
        .containsExactly("a", "aa", "b", "ba", "bb");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {"s = 'a' s | 'b'; false", "s = 'ab' s | 'b'; true", "s = 'a' s?; true"})
  void theFirstStepChangesOnlyOperatorsAndLongLiterals(String rules, boolean changed) {
    CnfConversion cnf = CnfConversion.of(SketchedLanguages.language(rules), "s", Limits.DEFAULT);
    assertThat(cnf.steps().get(0).changed()).isEqualTo(changed);
  }

  @Test
  void aClassOfNothingIsNoTerminal() {
    assertThat(ChomskyForm.check(SketchedLanguages.language("s = []"), "s").reason())
        .isEqualTo("is neither two rules nor one terminal");
  }
}
