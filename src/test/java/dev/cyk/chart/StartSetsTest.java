package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The sets of starts and the stack of columns, whose edges lie at multiples of 64. */
class StartSetsTest {
  private final Budget budget = new Budget(Long.MAX_VALUE, 1);
  private final Columns columns = new Columns(new State(new int[0], 0), budget);

  private static StartTable table(int key, int... starts) {
    StartTable table = new StartTable();
    for (int start : starts) {
      table.row(key).add(start >>> 6, 1L << start);
    }
    return table;
  }

  private static State state(int... items) {
    return new State(items, 0);
  }

  private static SymbolStarts findings(int symbol, int word, long mask) {
    SymbolStarts findings = new SymbolStarts();
    findings.add(symbol, word, mask);
    return findings;
  }

  @Test
  void aRowTellsWhichColumnsAreNew() {
    StartTable.Row row = table(0, 1, 200).row(0);
    assertThat(row.add(0, 0b111)).isEqualTo(0b101);
    assertThat(row.add(0, 0b111)).isZero();
    assertThat(Arrays.copyOf(row.words, row.wordCount)).containsExactly(0, 3);
  }

  @Test
  void aTableGrowsAndIsEmptyOnceCleared() {
    StartTable table = new StartTable();
    int[] keys = {0, 64, 128, 3, 1_000, 7};
    Arrays.stream(keys).forEach(key -> table.row(key).add(1, 1));
    assertThat(table.hasExactly(keys)).isTrue();
    assertThat(table.hasExactly(new int[] {0, 64})).isFalse();
    assertThat(table.hasExactly(new int[] {0, 64, 128, 3, 1_000, 8})).isFalse();
    table.clear();
    assertThat(table.has(0)).isFalse();
    assertThat(table.row(64).add(1, 1)).isOne();
  }

  @Property(tries = 300, seed = "1")
  void aRowKnowsWhetherItLacksAColumnBelowOne(@ForAll long seed) {
    Random random = new Random(seed);
    int[] all = random.ints(6, 0, 1 + random.nextInt(200)).distinct().toArray();
    long[] set = table(0, all).row(0).masks;
    StartTable.Row row = table(0, Arrays.copyOfRange(all, 1, all.length)).row(0);
    for (int column : new int[] {random.nextInt(400), all[0] + 1, all[0], 64, 0}) {
      assertThat(row.hasAllBelow(column, set)).isEqualTo(column <= all[0]);
    }
    row.add(all[0] >>> 6, 1L << all[0]);
    assertThat(row.hasAllBelow(random.nextInt(400), set)).isTrue();
  }

  @Test
  void findingsAreAlikeOnlyInEveryPart() {
    SymbolStarts one = findings(1, 2, 4);
    assertThat(one.copy().isLike(one)).isTrue();
    assertThat(List.of(findings(0, 2, 4), findings(1, 0, 4), findings(1, 2, 8), new SymbolStarts()))
        .noneMatch(one::isLike);
    assertThat(one.isSingle()).isTrue();
    assertThat(findings(1, 2, 6).isSingle()).isFalse();
    IntStream.range(0, 40).forEach(symbol -> one.add(symbol, 0, 1));
    assertThat(one.isSingle()).isFalse();
    assertThat(one.copy().symbols[40]).isEqualTo(39);
  }

  @Test
  void aColumnHoldsJustWhatWasWritten() {
    columns.write(1, state(5), table(5, 0, 70));
    assertThat(columns.holds(1, state(5), table(5, 0, 70))).isTrue();
    assertThat(
            List.of(
                table(6, 0, 70),
                table(5, 0),
                table(5, 0, 71),
                table(5, 0, 130),
                table(5, 0, 70, 130)))
        .noneMatch(other -> columns.holds(1, state(5), other));
    columns.write(1, state(5), table(5, 64));
    assertThat(columns.holds(1, state(5), table(5, 0))).isFalse();
  }

  @Test
  void aSlotHasAnOnlyStartUnlessItHasSeveral() {
    columns.write(1, state(5), table(5, 70));
    columns.write(2, state(5), table(5, 0, 1));
    columns.write(3, state(5), table(5, 0, 70));
    columns.writeAbove(3, state(5, 6));
    assertThat(IntStream.rangeClosed(1, 4).map(column -> columns.onlyStart(column, 0)))
        .containsExactly(70, -1, -1, 3);
    assertThat(columns.onlyStart(4, 1)).isEqualTo(3);
  }

  @Test
  void columnsCountAgainstMemoryByTheirSize() {
    State state = state(1, 2);
    assertThatThrownBy(
            () -> IntStream.range(0, 100_000).forEach(start -> columns.writeAbove(start, state)))
        .hasMessageContaining("maxMemoryMb");
    // Each takes 40 bytes, and they are weighed whenever they have grown by a quarter.
    assertThat(columns.top()).isBetween((1 << 20) / 40, (1 << 20) / 32);
  }

  @Test
  void denseColumnsKnowTheirLikesInOneWordAndFollowRewrites() {
    BinaryGrammar grammar = TestGrammars.acceptor("g.cfg", "S -> SS | a\n").grammar();
    Automaton automaton = new Automaton(new Filters(grammar), new TailCalls(grammar));
    State even = state(automaton.item(0, 0));
    State odd = state(automaton.item(1, 0));
    IntStream.range(0, 67).forEach(start -> columns.writeAbove(start, start % 2 == 0 ? odd : even));
    DenseColumns dense = new DenseColumns(automaton);
    assertThat(dense.update(columns)).isEqualTo(67);
    assertThat(IntStream.of(5, 64, 65, 66).mapToLong(dense::sameState))
        .containsExactly(0b101010L, 0b1L, 0b10L, 0b101L);
    assertThat(dense.possibleStarts(1)).startsWith(0x5555555555555555L, 0b101L);
    assertThat(dense.update(columns)).isZero();
    columns.writeAbove(64, even);
    assertThat(dense.update(columns)).isOne();
    assertThat(dense.sameState(65)).isEqualTo(0b11L);
  }
}
