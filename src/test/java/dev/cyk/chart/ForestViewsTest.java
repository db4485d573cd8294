package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read from a forest: trees, splits and tables. */
class ForestViewsTest {
  private static final String SUMS = "E -> E+E | N\nN -> 1 | 2 | ε\n";

  private static Forest forest(String file, String grammar, String input) {
    Acceptor acceptor = TestGrammars.acceptor(file, grammar);
    Budget budget = Limits.DEFAULT.budget();
    return acceptor.forest(acceptor.tokenize(input, budget), budget);
  }

  /** Each node as dots for its depth, its rule or t, and its stretch. */
  private static String shown(Derivation derivation) {
    return derivation.nodes().stream()
            .map(
                node ->
                    ".".repeat(node.depth())
                        + (node.rule() == null ? "t" : node.rule().name())
                        + node.from()
                        + node.to())
            .collect(Collectors.joining(" "))
        + (derivation.complete() ? "" : " cut");
  }

  private static List<String> splits(Splits.Found found) {
    return found.splits().stream()
        .map(
            split ->
                split.parts().stream()
                    .map(part -> (part.rule() == null ? "t" : part.rule().name()) + part.length())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static Splits.Found splitsOfRoot(Forest forest, long steps, int most) {
    return new Splits(forest, steps).of(forest.root(), most);
  }

  @ParameterizedTest
  @CsvSource({
    "99, E02 .E01 ..N01 ...t01 .t12 .E22 ..N22",
    "7, E02 .E01 ..N01 ...t01 .t12 .E22 ..N22",
    "6, E02 .E01 ..N01 ...t01 .t12 .E22 cut",
    "1, E02 cut"
  })
  void aTreeIsCutAfterSoManyNodes(int most, String tree) {
    assertThat(shown(Derivation.of(forest("g.cfg", SUMS, "1+"), most))).isEqualTo(tree);
  }

  @Test
  void aTreeOfCountlessEmptyHelpersIsCut() {
    Forest forest = forest("g.abnf", "s = 1000(1000(1000[\"a\"]))", "");
    assertThat(shown(Derivation.of(forest, 10))).isEqualTo("s00 cut");
  }

  @Test
  void aTreeNamesTheRulesOnTheLeftOfADifference() {
    Forest forest = forest("g.ebnf", "s ::= w - 'ab'\nw ::= c c\nc ::= 'a' | 'b'", "aa");
    assertThat(shown(Derivation.of(forest, 99))).isEqualTo("s02 .w02 ..c01 ...t01 ..c12 ...t12");
  }

  @Test
  void aDetourIsTakenOnlyWhenFirstMet() {
    Forest forest = forest("g.cfg", "S -> S | a\n", "a");
    int root = forest.root();
    Map<Integer, Integer> detours = Map.of(root, forest.nextLink(forest.firstLink(root)));
    assertThat(shown(Derivation.of(forest, 9))).isEqualTo("S01 .t01");
    assertThat(shown(Derivation.of(forest, root, 0, detours, 9))).isEqualTo("S01 .S01 ..t01");
  }

  @Test
  void aTreeOfAnEmptyNodeStartsWhereItIsTold() {
    Forest forest = forest("g.cfg", SUMS, "1+");
    int empty = forest.right(forest.firstLink(forest.root()));
    assertThat(shown(Derivation.of(forest, empty, 2, Map.of(), 9))).isEqualTo("E22 .N22");
  }

  @Test
  void onlyWhatACompleteDerivationHoldsIsUsed() {
    Forest forest = forest("g.cfg", "S -> Abc | Bbd | aC\nA -> a\nB -> a\nC -> bc\n", "abc");
    assertThat(forest.usedProductions().stream().mapToObj(forest.grammar().productions()::get))
        .map(production -> production.origin().span().toString())
        .containsOnly("g.cfg:1:6", "g.cfg:1:18", "g.cfg:2:6", "g.cfg:4:6");
  }

  @Test
  void splitsRunFromTheLeftmostCutToTheRightmost() {
    Splits.Found found = splitsOfRoot(forest("g.cfg", SUMS, "1+2+1+"), 1_000, 9);
    assertThat(splits(found)).containsExactly("E1 t1 E4", "E3 t1 E2", "E5 t1 E0");
    assertThat(found.complete()).isTrue();
  }

  @Test
  void equalCutsGoByLengthThenPlaceThenName() {
    String grammar = "s = y e / z / (y / x)\nx = \"a\"\ny = \"a\"\nz = \"a\"\ne = \"\"\n";
    assertThat(splits(splitsOfRoot(forest("g.abnf", grammar, "a"), 1_000, 9)))
        .containsExactly("z1", "x1", "y1", "y1 e0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s = *\"a\" *\"a\"", "s = *[\"a\"]", "s = *(*\"a\")"})
  void waysThatDifferOnlyInHelpersAreOneSplit(String grammar) {
    Splits.Found found = splitsOfRoot(forest("g.abnf", grammar, "aa"), 1_000, 99);
    assertThat(splits(found)).containsExactly("t1 t1");
    assertThat(found.complete()).isTrue();
  }

  @Test
  void splitsStopAtTheirNumber() {
    Splits.Found found = splitsOfRoot(forest("g.cfg", SUMS, "1+2+1+"), 1_000, 2);
    assertThat(found.splits()).hasSize(2);
    assertThat(found.complete()).isFalse();
  }

  @Test
  void splitsShareTheirStepsAmongNodes() {
    Forest forest = forest("g.cfg", "S -> SS | a\n", "a".repeat(12));
    Splits splits = new Splits(forest, 15);
    Splits.Found first = splits.of(forest.root(), 99);
    assertThat(first.splits()).hasSizeBetween(1, 10);
    assertThat(first.complete()).isFalse();
    assertThat(splits.of(forest.root(), 99)).isEqualTo(new Splits.Found(List.of(), false));
  }

  @Test
  void aTableCountsTheRulesOfItsCells() {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", SUMS);
    Budget budget = Limits.DEFAULT.budget();
    Forest cells =
        acceptor.recogniser().unfiltered(acceptor.tokenize("22+1", budget), 1, 4, budget);
    // E over 2, 2+, 2+1, +, +1 and 1, and N over each digit.
    assertThat(new Table(cells, 1, 4).entries()).isEqualTo(8);
  }
}
