package dev.cyk.chart;

import static dev.cyk.chart.TestGrammars.unlimited;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A dense table derives most texts in so many ways that a lost start changes no verdict. So each
 * grammar is wrapped in one that asks, with every further c, about one more start of its S.
 */
class SharedStartsTest {
  private static final String WRAPPER = "W -> aWc | bWc | S\n";
  private static final String NAMES = "SABCDEF";
  private static final int LETTERS = 700;

  @Test
  void theClassicGrammarHasEveryStartOfTheTripleLoop() {
    List<String> rules = List.of("SAB", "SBC", "ABA", "Aa", "BCC", "Bb", "CAB", "Ca");
    assertThat(checkedStarts(rules, new Random(7)).cardinality()).isBetween(1, LETTERS - 1);
  }

  /** Left recursion brings whole words of starts at once, and S is found in no other way. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        // A begins with a, and B with b.
        "SAB Aa AAC Bb BBC Ca Cb",
        // A has an odd length, so neighbouring columns share no start.
        "SAB Aa AAD DCC Bb BBC Ca Cb",
        // B has an odd length too, so S needs the right half of the columns.
        "SAB Aa AAD DCC Ba Bb BBD Ca Cb",
        // A has an even number of b's, and D an odd one.
        "SAB Ea Fb Aa AAE ADF DAF DDE Bb BBC Ca Cb"
      })
  void startsThatOnlySharedListsGiveAreThoseOfTheTripleLoop(String rules) {
    for (int seed = 0; seed < 3; seed++) {
      BitSet starts = checkedStarts(List.of(rules.split(" ", -1)), new Random(seed));
      assertThat(starts.cardinality()).isBetween(LETTERS / 10, LETTERS * 9 / 10);
    }
  }

  /** Each rule is its head and then its body: two names, or one letter. */
  private static BitSet checkedStarts(List<String> rules, Random random) {
    String text = new String(random.ints(LETTERS, 'a', 'c').toArray(), 0, LETTERS);
    StringBuilder grammar = new StringBuilder(WRAPPER);
    rules.forEach(rule -> grammar.append(rule.charAt(0) + " -> " + rule.substring(1) + "\n"));
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", grammar.toString());
    BitSet starts = new BitSet();
    try (Cursor cursor = acceptor.cursor(unlimited())) {
      text.chars().forEach(letter -> assertThat(cursor.advance(letter)).isTrue());
      int start = 0;
      do {
        starts.set(start++, cursor.canEnd());
      } while (cursor.advance('c'));
    }
    assertThat(starts).as("%s", rules).isEqualTo(suffixesByTripleLoop(rules, text));
    return starts;
  }

  /** Where the suffixes start that S derives. {@link TripleLoop} is too slow for this length. */
  private static BitSet suffixesByTripleLoop(List<String> rules, String text) {
    int size = text.length();
    // By symbol: the ends from each start, and the starts of each end.
    BitSet[][] ends = new BitSet[NAMES.length()][size + 1];
    BitSet[][] starts = new BitSet[NAMES.length()][size + 1];
    for (int symbol = 0; symbol < NAMES.length(); symbol++) {
      Arrays.setAll(ends[symbol], index -> new BitSet());
      Arrays.setAll(starts[symbol], index -> new BitSet());
    }
    for (int end = 1; end <= size; end++) {
      for (int start = end - 1; start >= 0; start--) {
        for (String rule : rules) {
          if (rule.length() == 2
              ? start == end - 1 && text.charAt(start) == rule.charAt(1)
              : ends[symbol(rule, 1)][start].intersects(starts[symbol(rule, 2)][end])) {
            ends[symbol(rule, 0)][start].set(end);
            starts[symbol(rule, 0)][end].set(start);
          }
        }
      }
    }
    return starts[0][size];
  }

  private static int symbol(String rule, int index) {
    return NAMES.indexOf(rule.charAt(index));
  }
}
