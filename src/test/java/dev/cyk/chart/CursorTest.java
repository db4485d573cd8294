package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CursorTest {
  private static final Acceptor NESTED =
      TestGrammars.acceptor(
          "g.abnf",
          """
          doc = "<" list ">"
          list = item *("," item)
          item = pair / 1*%x61 / "!" CRLF
          pair = "(" item ":" item ")"
          """);

  private static Cursor after(Acceptor acceptor, String prefix) {
    Budget budget = Limits.DEFAULT.budget();
    Cursor cursor = acceptor.cursor(budget);
    assertThat(cursor.advance(acceptor.tokenize(prefix, budget), 0, prefix.length()))
        .isEqualTo(prefix.length());
    return cursor;
  }

  private static String unfinished(Acceptor acceptor, String prefix, int most) {
    try (Cursor cursor = after(acceptor, prefix)) {
      return cursor.unfinishedRules(most).stream().map(Rule::name).collect(Collectors.joining(" "));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ''; 9; ''
          <; 9; doc
          <a; 9; doc
          <a,; 9; list doc
          <(a; 9; pair doc
          <a,((a:; 9; pair list doc
          <a,((a:; 2; pair list
          <a,(a:a); 9; doc
          '<(!\r'; 9; item pair doc
          <a>; 9; ''
          """)
  void unfinishedRulesAreTheAuthorsThatCannotEndHere(String prefix, int most, String rules) {
    assertThat(unfinished(NESTED, prefix, most)).isEqualTo(rules);
  }

  @Test
  void unfinishedRulesAreFoundBelowManyWordsOfColumns() {
    assertThat(unfinished(NESTED, "<a," + "(".repeat(150) + "a:a)", 9)).isEqualTo("pair list doc");
    Acceptor deep = TestGrammars.acceptor("g.cfg", "S -> (S) | [L]\nL -> La | aa\n");
    assertThat(unfinished(deep, "(".repeat(150) + "[a", 9)).isEqualTo("L S");
    assertThat(unfinished(deep, "(".repeat(150) + "[aa", 9)).isEqualTo("S");
  }

  @Test
  void theSearchForUnfinishedRulesIsBounded() {
    assertThat(unfinished(NESTED, "<" + "(".repeat(3_000), 9)).isEqualTo("pair");
  }

  @Test
  void aProspectPredictsTheRulesThatCanBegin() {
    try (Cursor cursor = after(NESTED, "<(")) {
      NextTerminals next = cursor.next();
      assertThat(next.predicted().get(0, 4).stream().mapToObj(NESTED.grammar()::rule))
          .map(Rule::name)
          .containsExactly("item", "pair");
      next.predicted().clear();
      assertThat(cursor.next().expected()).isEqualTo(IntSet.of('!', '(', 'a'));
    }
  }

  @Test
  void theEndOfInputIsNeverExpectedAsATerminal() {
    for (char end : new char[] {0, '$'}) {
      Grammar grammar =
          TestGrammars.acceptor("g.abnf", "s = %d1 (%d2 / %d" + (int) end + ")").grammar().source();
      Recogniser recogniser = new Recogniser(new BinaryGrammar(grammar, end));
      try (Cursor cursor = recogniser.cursor(0, Limits.DEFAULT.budget())) {
        assertThat(cursor.advance(1)).isTrue();
        assertThat(cursor.next().expected()).isEqualTo(IntSet.of(2));
        assertThat(cursor.canEnd()).isTrue();
      }
    }
  }

  @Test
  void aMarkSurvivesOtherWaysThroughADenseTable() {
    Acceptor dense = TestGrammars.acceptor("g.cfg", "S -> SS | aSb | a\n");
    try (Cursor cursor = after(dense, "a".repeat(80))) {
      Cursor.Mark mark = cursor.mark();
      for (int more : new int[] {30, 0, 7}) {
        cursor.reset(mark);
        assertThat("a".repeat(more).chars().allMatch(cursor::advance)).isTrue();
        int closed = 0;
        while (closed < 200 && cursor.advance('b')) {
          closed++;
        }
        assertThat(closed).isEqualTo(79 + more);
      }
    }
  }

  @Test
  void aMarkOfADeepInputCostsSteps() {
    Budget budget = Limits.DEFAULT.budget();
    try (Cursor cursor = TestGrammars.acceptor("g.cfg", "S -> (S) | ε\n").cursor(budget)) {
      assertThat("(".repeat(1_600).chars().allMatch(cursor::advance)).isTrue();
      long before = budget.spent();
      cursor.mark();
      assertThat(budget.spent() - before).isBetween(100L, 1_600L);
    }
  }
}
