package dev.cyk.lexing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.IntSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacterLexerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2F | 39     | '/' '0'..'9'
          3F | 5B     | '?' '@' 'A'..'Z' '['
          61 | 63     | 'a' 'b' 'c'
          20 | 7E     | ' '..'~'
          9  | A      | '\\t' '\\n'
          A0 | A0     | U+00A0
          0  | 10FFFF | any character
          1  | 10FFFF | any character but U+0000
          """)
  void describesARangeSoThatItCanBeRead(String first, String last, String names) {
    IntSet range = IntSet.range(Integer.parseInt(first, 16), Integer.parseInt(last, 16));
    assertThat(String.join(" ", new CharacterLexer().describe(range))).isEqualTo(names);
  }
}
