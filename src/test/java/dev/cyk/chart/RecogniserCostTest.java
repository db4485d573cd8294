package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs in steps and chart bytes, which unlike seconds are the same on every run. */
class RecogniserCostTest {
  private static long steps(Acceptor acceptor, String input) {
    Budget budget = new Budget(Long.MAX_VALUE, 1);
    assertThat(acceptor.accepts(input, budget)).isTrue();
    return budget.spent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "S -> Sa | a; ''; a; a",
        "S -> aS | a; ''; a; a",
        "S -> L,x~L -> a,L | a; ''; a,; x",
        "S -> aT~T -> ,S | ε; ''; a,; a",
        "S -> aWWb~W -> Ww | ε; a; w; b",
        "S -> SI | I~I -> (S) | a; ''; ((a)a); a"
      })
  void nearDeterministicGrammarsTakeLinearStepsAndNoMemory(
      String grammar, String head, String middle, String tail) {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", grammar.replace('~', '\n'));
    long few = steps(acceptor, head + middle.repeat(20_000) + tail);
    assertThat(few).isGreaterThanOrEqualTo(20_000);
    assertThat(steps(acceptor, head + middle.repeat(200_000) + tail)).isLessThan(11 * few);
  }

  @Test
  void aFullTableTakesAWordOfStartsAtATime() {
    assertThat(steps(TestGrammars.acceptor("g.cfg", "S -> SS | a\n"), "a".repeat(2_000)))
        .isLessThan(2_000 * 2_000 / 50);
  }

  @Test
  void stepsDoNotDependOnWhatRanBefore() {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", "S -> SS | aSb | ab\n");
    String input = "aababb".repeat(30);
    assertThat(steps(acceptor, input)).isEqualTo(steps(acceptor, input));
  }

  @Test
  void aDeepInputCountsAgainstMemory() {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", "S -> (S) | ε\n");
    assertThat(steps(acceptor, "(".repeat(20_000) + ")".repeat(20_000))).isPositive();
    assertThatThrownBy(() -> steps(acceptor, "(".repeat(100_000)))
        .hasMessageContaining("maxMemoryMb");
  }

  @Test
  @Tag("slow")
  void verdictsSurviveTheCachesBeingDropped() {
    int rules = 15_000;
    String chain =
        IntStream.range(0, rules)
            .mapToObj(i -> "r" + i + " = %d" + (256 + i) + " r" + (i + 1) + " \"x\"\n")
            .collect(Collectors.joining());
    Acceptor acceptor = TestGrammars.acceptor("g.abnf", chain + "r" + rules + " = \"\"\n");
    String opening = new String(IntStream.range(256, 256 + rules).toArray(), 0, rules);
    assertThat(acceptor.accepts(opening + "x".repeat(rules), Limits.DEFAULT.budget())).isTrue();
    assertThat(acceptor.accepts(opening + "x".repeat(rules - 1), Limits.DEFAULT.budget()))
        .isFalse();
  }

  @Test
  void manyRulesThatEndAtOnceAreCheapIfInOneWayAndCountedIfNot() {
    String input = "a".repeat(6_000) + "bb";
    String chain =
        IntStream.range(0, 6_000)
            .mapToObj(i -> "r" + i + " = %x61 r" + (i + 1) + "\n")
            .collect(Collectors.joining());
    assertThat(steps(TestGrammars.acceptor("g.abnf", chain + "r6000 = 2%x62"), input))
        .isLessThan(20_000);
    Acceptor twoWays =
        TestGrammars.acceptor("g.abnf", chain + "r6000 = 2%x62 / other\nother = 2%x62");
    assertThatThrownBy(() -> steps(twoWays, input)).hasMessageContaining("maxMemoryMb");
  }

  @Test
  void aCursorGoesBackToItsMark() {
    try (Cursor cursor =
        TestGrammars.acceptor("g.cfg", "S -> (S) | [S] | ε\n").cursor(Limits.DEFAULT.budget())) {
      cursor.advance('(');
      Cursor.Mark mark = cursor.mark();
      for (String rest : List.of("[])", ")", "())")) {
        cursor.reset(mark);
        assertThat(cursor.canEnd()).isFalse();
        assertThat(cursor.advance(']')).isFalse();
        assertThat(rest.chars().allMatch(cursor::advance)).isTrue();
        assertThat(cursor.canEnd()).isTrue();
      }
    }
  }
}
