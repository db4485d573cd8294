package dev.cyk.lexing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.IntSet;
import dev.cyk.text.Budget;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharacterLexerTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "plain", "😀", "a😀😀b😀", "\uD83D😀\uDE00\uD83D"})
  void eachCodePointIsATerminalAtItsOwnOffsets(String text) {
    Tokens tokens = new CharacterLexer().tokenize(text, new Budget(1, 0));
    int[] codePoints = text.codePoints().toArray();
    assertThat(IntStream.range(0, tokens.size()).map(tokens::terminal).toArray())
        .isEqualTo(codePoints);
    for (int i = 0; i < codePoints.length; i++) {
      assertThat(tokens.start(i)).isEqualTo(text.offsetByCodePoints(0, i));
      assertThat(tokens.end(i)).isEqualTo(text.offsetByCodePoints(0, i + 1));
    }
  }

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
