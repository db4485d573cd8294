package dev.cyk.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Derivation;
import dev.cyk.chart.Forest;
import dev.cyk.chart.Recogniser;
import dev.cyk.grammar.RandomSketches;
import dev.cyk.grammar.ShortSentences;
import dev.cyk.grammar.Sketch;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.SketchedLanguages;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Coverage and trees speak of the author's rules, also on the left of a difference. */
class DifferenceCoverageTest {
  private static final String NAMES =
      """
      id = name - ('if' | 'i')
      name = letter (letter | digit)* '!'?
      letter = [a-m] | [n-z]
      digit = [0-9]""";

  private static final String TOKENS =
      """
      s = phrase - (W W)
      phrase = item+ ';'?
      item = W | N
      W := [a-z]+
      N := [0-9]+""";

  private static Acceptor acceptor(String rules) {
    Language language = SketchedLanguages.language(rules);
    return new Acceptor(language, new Recogniser(BinaryGrammar.of(language)), 0);
  }

  private static Forest forest(Acceptor acceptor, String input) {
    Budget budget = Limits.DEFAULT.budget();
    return acceptor.forest(acceptor.tokenize(input, budget), budget);
  }

  private static List<String> hits(String rules, String... inputs) {
    Acceptor acceptor = acceptor(rules);
    CoverageCounter counter = new CoverageCounter(acceptor.language(), List.of(acceptor));
    for (String input : inputs) {
      counter.add(forest(acceptor, input));
    }
    return counter.result().items().stream()
        .map(item -> item.hits() + " " + item.rule().name() + ": " + item.span().text().strip())
        .toList();
  }

  private static String tree(String rules, String input) {
    return Derivation.of(forest(acceptor(rules), input), 100).nodes().stream()
        .filter(node -> node.rule() != null)
        .map(
            node ->
                ".".repeat(node.depth())
                    + node.rule().name()
                    + " "
                    + node.origin().span().text().strip())
        .collect(Collectors.joining("\n"));
  }

  @Test
  void eachBranchCountsOnceForEachCaseThatTakesAnyCopyOfIt() {
    assertThat(hits(NAMES, "iff", "a", "i1"))
        .containsExactly(
            "3 id: name - ('if' | 'i')",
            "3 name: letter (letter | digit)* '!'?",
            "2 name: (letter | digit)*",
            "1 name: letter",
            "1 name: digit",
            "0 name: '!'?",
            "3 letter: [a-m]",
            "0 letter: [n-z]",
            "1 digit: [0-9]");
  }

  @Test
  void tokensModeCountsTheSame() {
    assertThat(hits(TOKENS, "a b c", "a;"))
        .containsExactly(
            "2 s: phrase - (W W)",
            "2 phrase: item+ ';'?",
            "1 phrase: ';'?",
            "2 item: W",
            "0 item: N",
            "2 W: [a-z]+",
            "0 N: [0-9]+");
  }

  @Test
  void aRuleOfSingleCharactersIsCoveredThroughADifference() {
    assertThat(hits("s = (c - 'b') | '.' c\nc = 'a' | 'b' | 'c'", "a", ".b"))
        .endsWith("1 c: 'a'", "1 c: 'b'", "0 c: 'c'");
  }

  @Test
  void whatIsWhollyExcludedNeedsNoCase() {
    assertThat(hits("s = w - no\nw = 'yes' | 'no'\nno = 'no'", "yes"))
        .containsExactly("1 s: w - no", "1 w: 'yes'");
  }

  @Test
  void reachableGivesOneCopyOfEachBranch() {
    assertThat(Coverage.reachable(acceptor(NAMES).grammar(), 0))
        .map(branch -> branch.rule().name())
        .containsExactlyInAnyOrder(
            "id", "name", "name", "name", "name", "name", "letter", "letter", "digit");
  }

  /** Only sentences with a c are excluded, and there are none, but all runs stay alive a while. */
  @Property(tries = 150, seed = "1")
  void aDifferenceThatExcludesNothingChangesNothing(@ForAll long seed, @ForAll boolean dies) {
    String rules = "\n" + new RandomSketches(seed).grammar(false);
    String plain = "t = s" + rules;
    String[] inputs = ShortSentences.of(Sketch.grammar(plain), "t", 3).toArray(new String[0]);
    List<String> expected = hits(plain, inputs);
    String excluded = dies ? "('a'* 'b'? 'c')" : "([ab]* 'a' 'c')";
    assertThat(hits("t = s - " + excluded + rules, inputs).stream().skip(1))
        .as(plain)
        .containsExactlyElementsOf(expected.stream().skip(1).toList());
  }

  @Test
  void treesNameTheAuthorsRules() {
    assertThat(tree(NAMES, "i1z"))
        .isEqualTo(
            """
            id name - ('if' | 'i')
            .name letter (letter | digit)* '!'?
            ..letter [a-m]
            ..digit [0-9]
            ..letter [n-z]""");
    assertThat(tree(TOKENS, "a 1"))
        .isEqualTo(
            """
            s phrase - (W W)
            .phrase item+ ';'?
            ..item W
            ...W [a-z]+
            ..item N
            ...N [0-9]+""");
  }
}
