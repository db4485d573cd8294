package dev.cyk.chart;

import static dev.cyk.chart.TestGrammars.unlimited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.grammar.Grammar;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import java.util.List;
import java.util.Random;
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
}
