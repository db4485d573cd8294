package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Limits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the automaton and its filters remember and rule out, which no verdict shows. */
class AutomatonTest {
  private final BinaryGrammar grammar =
      TestGrammars.acceptor("g.cfg", "S -> AB\nA -> a\nB -> bB | Cc\nC -> Cc | ε\n").grammar();
  private final Filters filters = new Filters(grammar);
  private final Automaton automaton = new Automaton(filters, new TailCalls(grammar));

  private State state(int... items) {
    StartTable waiting = new StartTable();
    Arrays.stream(items).forEach(waiting::row);
    return automaton.state(waiting);
  }

  private String rules(BitSet symbols) {
    return symbols.get(0, 4).stream()
        .mapToObj(rule -> grammar.rule(rule).name())
        .collect(Collectors.joining());
  }

  private static Action action(int completions, int waits, int shifts, int forwards) {
    return new Action(
        new int[2 * completions], new int[waits], new int[shifts], new int[2 * forwards]);
  }

  @Test
  void theSameItemsAreOneStateHoweverManyThereAre() {
    int[] items = IntStream.range(0, 500).map(head -> automaton.item(head, 0)).toArray();
    List<State> states = Arrays.stream(items).mapToObj(this::state).toList();
    assertThat(Arrays.stream(items).mapToObj(this::state)).containsExactlyElementsOf(states);
  }

  @Test
  void allInputsStartFromOneState() {
    Sweep one = new Sweep(filters, automaton, 0, Limits.DEFAULT.budget());
    Sweep other = new Sweep(filters, automaton, 0, Limits.DEFAULT.budget());
    assertThat(one.columns.states[0]).isSameAs(other.columns.states[0]);
  }

  @Test
  void slotsAreInTheOrderOfTheirSymbolsNotOfTheirMeeting() {
    int late = automaton.item(2, 1);
    int early = automaton.item(1, 2);
    assertThat(state(late, early).items).containsExactly(early, late);
    assertThat(state(early, late)).isSameAs(state(late, early));
  }

  @Test
  void actionsAreRememberedUntilTheyAreTooMany() {
    State start = state(automaton.item(automaton.root, 0));
    List<Action> known =
        IntStream.range(0, 4).mapToObj(rule -> automaton.action(start, rule, filters.any)).toList();
    assertThat(IntStream.range(0, 4).mapToObj(rule -> start.action(rule, filters.any)))
        .containsExactlyElementsOf(known);

    int[] items = IntStream.range(0, 1_000).map(head -> automaton.item(head, 0)).toArray();
    int made = 0;
    StartTable waiting = new StartTable();
    while (start.action(0, filters.any) != null && made < 10_000) {
      waiting.clear();
      Arrays.stream(items).forEach(waiting::row);
      waiting.row(automaton.item(1_000 + made++, 0));
      automaton.action(automaton.state(waiting), automaton.root, filters.any);
    }
    // 24 MB, in states of a little over 4 kB.
    assertThat(made).isBetween(5_500, 6_200);
    assertThat(automaton.action(start, 1, filters.any).waits)
        .isEqualTo(known.get(1).waits)
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1, 0, ONE_SHIFT",
    "1, 0, 0, 0, ONE_COMPLETION",
    "0, 1, 0, 0, ONLY_WAITS",
    "0, 2, 0, 0, ONLY_WAITS",
    "0, 0, 0, 0, OTHER",
    "0, 0, 2, 0, OTHER",
    "0, 1, 1, 0, OTHER",
    "1, 0, 0, 1, OTHER",
    "0, 0, 0, 1, OTHER"
  })
  void anActionHasAShapeOnlyIfItLeavesOneWayOn(
      int completions, int waits, int shifts, int forwards, Action.Shape shape) {
    assertThat(action(completions, waits, shifts, forwards).shape).isEqualTo(shape);
  }

  @Test
  void anActionWeighsFourBytesForEachNumber() {
    assertThat(action(1, 3, 5, 7).bytes() - action(0, 0, 0, 0).bytes()).isEqualTo(4 * 24);
  }

  @ParameterizedTest
  @CsvSource({"a, SA, S, ''", "b, B, B, A", "c, BC, BC, AC", "d, '', '', ''"})
  void aLookaheadKnowsWhatItBeginsAndFollows(
      char next, String begun, String continued, String follows) {
    Lookahead lookahead = filters.lookahead(filters.alphabet.classOf(next));
    assertThat(rules(lookahead.begun())).isEqualTo(begun);
    assertThat(rules(lookahead.continued())).isEqualTo(continued);
    assertThat(rules(lookahead.follows())).isEqualTo(follows);
  }

  @Test
  void onlyRightRecursionIsATailCall() {
    TailCalls tailCalls = new TailCalls(grammar);
    assertThat(
            grammar.productions().stream()
                .filter(Production::isBinary)
                .filter(tailCalls::isRecursive))
        .map(production -> production.origin().span().text())
        .containsExactly("bB");
  }
}
