package dev.cyk.lexing.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.text.Limits;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IgnorePatternTest {
  private static final List<String> PIECES =
      List.of(
          "/*",
          "*/",
          "*",
          "/",
          "#",
          "\n",
          "\r\n",
          " ",
          "a",
          "B",
          "é",
          "😀",
          "]",
          "--[[",
          "]]",
          "x".repeat(40));

  private static Scanner scanner(String pattern, String text) {
    return new IgnorePattern(Pattern.compile(pattern)).on(text, Limits.DEFAULT.budget());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ \\t\\r\\n]|#[^\\r\\n]*",
        "\\s+|/\\*(.|\\n)*?\\*/",
        "(?s)/\\*.*?\\*/",
        "/\\*((?!\\*/)[\\s\\S])*\\*/",
        "/\\*([^*]|\\*(?![/)]))*\\*/",
        "(?m)^#.*$|\\R",
        "(?i:b)a|(?<name>é|😀){1,2}|\\p{Lu}",
        "(?i)A(?-i)a|b",
        "\\Q/*\\E[^]\\n]{2,}+|[a-z&&[^x]]\\b",
        "\\x{1F600}|\\u00e9\\x20|\\pL{3}|\\cJ|\\*+?/",
        "(?<=a)\\s|a|aB",
        "--\\[(=*)\\[(?s:.)*?]\\1]",
        "(?>a|aB)\\s|(?x) \\# ",
        "(a|B)++|\\uD83D\\uDE00"
      })
  void itMatchesAsJavaDoes(String pattern) {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      String text =
          random.ints(30, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
      Scanner scanner = scanner(pattern, text);
      Matcher java =
          Pattern.compile(pattern)
              .matcher(text)
              .useTransparentBounds(true)
              .useAnchoringBounds(false);
      for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
        int expected = java.region(at, text.length()).lookingAt() ? java.end() : at;
        assertThat(scanner.end(at)).as("at %d of %s", at, text).isEqualTo(expected);
      }
    }
  }

  @Test
  void anEmptyMatchHidesNoOther() {
    assertThat(scanner("\\s*|#.*", "# a").end(0)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/\\*(.|\\n)*?\\*/", "/\\*([^*]|\\*(?!/))*\\*/"})
  void aLongCommentNeedsNoStack(String pattern) {
    String comment = "/*" + "a *\n".repeat(100_000) + "*/";
    assertThat(scanner(pattern, comment + " */").end(0)).isEqualTo(comment.length());
  }

  @Test
  void backtrackingOutOfStackIsAnError() {
    Scanner scanner = scanner("(['\"])(a|bc)*\\1", "'" + "abc".repeat(2_000_000));
    assertThatThrownBy(() -> scanner.end(0))
        .hasMessage("<ignore> needs too much stack for this input");
  }
}
