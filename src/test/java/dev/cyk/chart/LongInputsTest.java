package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.grammar.Grammar;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What only long inputs reach, beside the plain ways that the oracle has checked. */
class LongInputsTest {
  private static final String CLASSIC = "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a\n";
  private static final String LISTS =
      """
      value = gap "[" gap [value *(gap "," gap value)] gap "]" gap / 1*"x"
      gap = *" "
      """;

  private static Acceptor acceptor(Grammar grammar) {
    Language language = new Language("random", grammar, new CharacterLexer(), List.of());
    return new Acceptor(language, new Recogniser(BinaryGrammar.of(language)), 0);
  }

  private static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, 64);
  }

  /** A random walk over the prefixes of sentences, as far as it gets. */
  private static String viablePrefix(Acceptor acceptor, Random random, int length) {
    StringBuilder text = new StringBuilder();
    try (Cursor cursor = acceptor.cursor(unlimited())) {
      for (int tries = 0; tries < 4 * length && text.length() < length; tries++) {
        char letter = (char) ('a' + random.nextInt(3));
        if (cursor.advance(letter)) {
          text.append(letter);
        }
      }
    }
    return text.toString();
  }

  @Test
  void replayedStepsLeaveTheSweepWhereWorkedOutOnesDo() {
    int replayed = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      Acceptor acceptor = acceptor(RandomGrammars.grammar(random, false));
      String text = viablePrefix(acceptor, random, 150) + "abc".charAt(seed % 3);
      Tokens tokens = acceptor.tokenize(text, unlimited());
      Filters filters = new Filters(acceptor.grammar());
      Automaton automaton = new Automaton(filters, new TailCalls(acceptor.grammar()));
      for (int end = Math.max(1, tokens.size() - 4); end <= tokens.size(); end++) {
        Sweep plain = new Sweep(filters, automaton, 0, unlimited());
        Sweep replaying = new Sweep(filters, automaton, 0, unlimited());
        int handedBack =
            new Replay(replaying, filters.alphabet, unlimited(), 100_000).run(tokens, 0, end);
        replayed += handedBack > 100 ? 1 : 0;
        assertThat(replaying.step(tokens, handedBack, end))
            .as("seed %d", seed)
            .isEqualTo(plain.step(tokens, 0, end));
        assertThat(replaying.canEnd()).as("seed %d", seed).isEqualTo(plain.canEnd());
      }
    }
    assertThat(replayed).isGreaterThan(300);
  }

  @Test
  void localAmbiguityCostsAStepForEachCharacter() {
    Acceptor acceptor = TestGrammars.acceptor("g.abnf", LISTS);
    String open = "[" + " [ [x , [ ] ]  , xx ] ,".repeat(5_000) + "x";
    Budget budget = unlimited();
    assertThat(acceptor.accepts(open + "]", budget)).isTrue();
    assertThat(budget.spent()).isBetween((long) open.length(), open.length() + 1_000L);
    for (String wrong : List.of("", "]]", " x]")) {
      Verdict verdict =
          acceptor.recognise(acceptor.tokenize(open + wrong, unlimited()), unlimited());
      assertThat(verdict).isEqualTo(new Verdict(false, open.length() + (wrong.isEmpty() ? 0 : 1)));
    }
  }

  @Test
  void replayedBracketsMustMatchAtAnyDepth() {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", "S -> (S) | [S] | ε\n");
    String open = "(([".repeat(20_000);
    assertThat(acceptor.accepts(open + "]))".repeat(20_000), unlimited())).isTrue();
    Tokens wrong = acceptor.tokenize(open + "]))".repeat(19_999) + "])]", unlimited());
    assertThat(acceptor.recognise(wrong, unlimited())).isEqualTo(new Verdict(false, 119_999));
  }

  @Test
  void sharedStartsGiveTheVerdictsOfTheTripleLoop() {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", CLASSIC);
    Set<Boolean> seen = new HashSet<>();
    String text = letters(900);
    boolean[] derives = prefixesByTripleLoop(text);
    try (Cursor cursor = acceptor.cursor(unlimited())) {
      for (int end = 1; end <= text.length(); end++) {
        assertThat(cursor.advance(text.charAt(end - 1))).isTrue();
        assertThat(cursor.canEnd()).as("%d letters", end).isEqualTo(derives[end]);
        if (end > 700) {
          seen.add(derives[end]);
        }
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void aDenseTableWhoseRowsAreAlikeTakesQuadraticSteps() {
    Acceptor acceptor = TestGrammars.acceptor("g.cfg", CLASSIC);
    Budget half = unlimited();
    Budget whole = unlimited();
    acceptor.accepts(letters(1_500), half);
    acceptor.accepts(letters(3_000), whole);
    assertThat(whole.spent()).isBetween(half.spent(), half.spent() * 42 / 10);
    assertThatThrownBy(() -> acceptor.accepts(letters(200_000), new Budget(Long.MAX_VALUE, 1)))
        .hasMessageContaining("maxMemoryMb");
  }

  private static String letters(int length) {
    return new String(new Random(7).ints(length, 'a', 'c').toArray(), 0, length);
  }

  /** For each length, whether S of {@link #CLASSIC} derives that prefix. */
  private static boolean[] prefixesByTripleLoop(String text) {
    int size = text.length();
    // By symbol, in the order S A B C: the ends from each start, and the starts of each end.
    BitSet[][] ends = new BitSet[4][size + 1];
    BitSet[][] starts = new BitSet[4][size + 1];
    for (int symbol = 0; symbol < 4; symbol++) {
      Arrays.setAll(ends[symbol], index -> new BitSet());
      Arrays.setAll(starts[symbol], index -> new BitSet());
    }
    int[][] rules = {{0, 1, 2}, {0, 2, 3}, {1, 2, 1}, {2, 3, 3}, {3, 1, 2}};
    for (int end = 1; end <= size; end++) {
      for (int symbol : text.charAt(end - 1) == 'a' ? List.of(1, 3) : List.of(2)) {
        ends[symbol][end - 1].set(end);
        starts[symbol][end].set(end - 1);
      }
      for (int start = end - 2; start >= 0; start--) {
        for (int[] rule : rules) {
          if (ends[rule[1]][start].intersects(starts[rule[2]][end])) {
            ends[rule[0]][start].set(end);
            starts[rule[0]][end].set(start);
          }
        }
      }
    }
    boolean[] derives = new boolean[size + 1];
    ends[0][0].stream().forEach(end -> derives[end] = true);
    return derives;
  }
}
