package dev.cyk.chart;

import static dev.cyk.chart.TestGrammars.unlimited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.grammar.IntSet;
import dev.cyk.text.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecogniserTest {
  private static final Acceptor DENSE = TestGrammars.acceptor("g.cfg", "S -> SS | a\n");

  private static Forest forest(Acceptor acceptor, String input, Budget budget) {
    return acceptor.forest(acceptor.tokenize(input, unlimited()), budget);
  }

  @Test
  void classesAreCutWhereTheGrammarTellsTerminalsApart() {
    Recogniser recogniser = TestGrammars.acceptor("g.abnf", "s = %d10-20 %d15-5000").recogniser();
    IntSet asked = IntSet.range(5, 17).union(IntSet.range(19, 21)).union(IntSet.range(4000, 6000));
    assertThat(recogniser.classesOf(asked))
        .containsExactly(
            IntSet.range(5, 9),
            IntSet.range(10, 14),
            IntSet.range(15, 17),
            IntSet.range(19, 20),
            IntSet.of(21),
            IntSet.range(4000, 5000),
            IntSet.range(5001, 6000));
  }

  @ParameterizedTest
  @CsvSource({
    "2046, false",
    "2047, true",
    "2048, true",
    "2049, false",
    "128512, true",
    "128513, false"
  })
  void terminalsBeyondTheTableAreToldApart(int codePoint, boolean accepted) {
    Acceptor acceptor = TestGrammars.acceptor("g.abnf", "s = %d2047-2048 / %d128512");
    assertThat(acceptor.accepts(Character.toString(codePoint), unlimited())).isEqualTo(accepted);
  }

  @Test
  void leftCornersReachOverWhatIsNullableAndAreTheCallersOwn() {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", "S -> ABC\nA -> ε\nB -> b\nC -> c\n");
    acceptor.recogniser().leftCorners(0).clear();
    assertThat(acceptor.recogniser().leftCorners(0).get(0, 4)).hasToString("{0, 1, 2}");
    assertThat(acceptor.startRule().name()).isEqualTo("S");
  }

  @ParameterizedTest
  @CsvSource({"S -> SS | a, a", "S -> Sa | a, a", "S -> Sab | ε, ab", "S -> SI | ε~I -> (S), (())"})
  void aVerdictCostsAStepForEachTokenAndStopsAtTheLimit(String grammar, String piece) {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", grammar.replace('~', '\n'));
    String input = piece.repeat(300);
    Budget measured = unlimited();
    assertThat(acceptor.accepts(input, measured)).isTrue();
    assertThat(measured.spent()).isBetween(input.length() - 2L, 20L * input.length());
    assertThat(acceptor.accepts(input, new Budget(measured.spent(), 1))).isTrue();
    assertThatThrownBy(() -> acceptor.accepts(input, new Budget(measured.spent() - 1, 1)))
        .hasMessageContaining("maxSteps");
  }

  @Test
  void aForestCostsAStepForEachNodeAndLink() {
    Budget budget = unlimited();
    Forest forest = forest(DENSE, "aaaa", budget);
    // Four letters and ten stretches; four ways to a letter, and ten to cut a stretch in two.
    assertThat(forest.nodeCount()).isEqualTo(14);
    assertThat(budget.spent()).isEqualTo(14 + 14);
  }

  @Test
  void aForestCountsAgainstMemory() {
    assertThat(forest(DENSE, "a".repeat(60), new Budget(Long.MAX_VALUE, 1)).root()).isNotNegative();
    assertThatThrownBy(() -> forest(DENSE, "a".repeat(80), new Budget(Long.MAX_VALUE, 1)))
        .hasMessageContaining("maxMemoryMb");
  }

  @Test
  void aForestLeavesOutWhatCannotBeginOrEndThere() {
    Acceptor acceptor =
        TestGrammars.acceptor("g.cfg", "S -> AB | Cc | cD\nA -> a\nB -> b\nC -> a\nD -> b | ab\n");
    Forest forest = forest(acceptor, "ab", unlimited());
    assertThat(
            IntStream.range(0, forest.nodeCount())
                .map(forest::symbol)
                .filter(forest.grammar()::isNamed))
        .map(symbol -> forest.grammar().rule(symbol).name())
        .containsExactlyInAnyOrder("S", "A", "B");
  }

  @Test
  void countingIsExactBeyondALongAndHasABudget() {
    Forest forest = forest(DENSE, "a".repeat(41), unlimited());
    Budget budget = unlimited();
    assertThat(DerivationCount.of(forest, budget))
        .contains(new BigInteger("2622127042276492108820"));
    int links = 41 + 42 * 41 * 40 / 6;
    assertThat(budget.spent()).isBetween(links + 1L, 2L * links);
  }

  @Test
  void hugeCountsCountAgainstMemory() {
    Forest forest =
        forest(
            TestGrammars.acceptor("g.cfg", "S -> Sa | SA | ε\nA -> a\n"),
            "a".repeat(5_000),
            unlimited());
    assertThat(DerivationCount.of(forest, new Budget(Long.MAX_VALUE, 2)))
        .contains(BigInteger.TWO.pow(5_000));
    assertThatThrownBy(() -> DerivationCount.of(forest, new Budget(Long.MAX_VALUE, 1)))
        .hasMessageContaining("maxMemoryMb");
  }

  @Test
  void aCacheComputesEachValueOnceUntilItIsFull() {
    List<Integer> computed = new ArrayList<>();
    BoundedCache<Integer> cache =
        new BoundedCache<>(64, 512 << 10) {
          @Override
          Integer compute(int key) {
            computed.add(key);
            return -key;
          }
        };
    IntStream.range(0, 62).forEach(i -> assertThat(cache.get(i % 31)).isEqualTo(-(i % 31)));
    assertThat(computed).hasSize(31);
    IntStream.of(31, 31, 0).forEach(cache::get);
    assertThat(computed).endsWith(30, 31, 0);
  }
}
