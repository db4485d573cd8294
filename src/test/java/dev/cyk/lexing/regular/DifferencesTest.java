package dev.cyk.lexing.regular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.grammar.ExprPrinter;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.RandomSketches;
import dev.cyk.grammar.Rule;
import dev.cyk.grammar.ShortSentences;
import dev.cyk.grammar.Sketch;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DifferencesTest {
  private static Grammar remove(String rules) {
    return Differences.remove(Sketch.grammar(rules), Limits.DEFAULT);
  }

  @Test
  void aClassLessAnythingIsAClass() {
    assertThat(remove("s = [a-z] - ('b' | 'cd') - last\nlast = [x-y] | 'z'").rule("s").body())
        .extracting(ExprPrinter::print)
        .isEqualTo("[ac-w]");
  }

  @Test
  void theAuthorsRulesStayWhereNothingCanBeExcluded() {
    Grammar grammar = remove("s = p - '()'\np = '(' p* ')'");
    assertThat(ShortSentences.of(grammar, "s", 6)).containsExactly("((()))", "(()())", "(())");
    assertThat(grammar.names()).containsExactly("s", "p");
    assertThat(grammar.reachableFrom(List.of("s"))).map(Rule::name).contains("p");
  }

  @Test
  void anExcludedPartThatIsNotRegularIsRefused() {
    assertThatThrownBy(() -> remove("s = [ab]* - p\np = 'a' p? 'b'\nq = 'a' - q"))
        .hasMessage(
            """
            g:2:1: rule p nests inside itself, so it cannot be used in the part after '-'
            g:3:1: rule q nests inside itself, so it cannot be used in the part after '-'""");
  }

  @Test
  void aProductThatIsTooLargeMeetsTheLimit() {
    Grammar grammar = Sketch.grammar("s = [ab]{0,100000} - ([ab]* 'b')");
    assertThatThrownBy(() -> Differences.remove(grammar, new Limits(1, 1, 100, 100, 100, 1)))
        .hasMessageEndingWith(
            "subtracting from this expression needs too much memory (maxMemoryMb is 1)");
  }

  @Property(tries = 150, seed = "1")
  void theLanguageIsKept(@ForAll long seed) {
    RandomSketches random = new RandomSketches(seed);
    Grammar written =
        Sketch.grammar(
            Stream.generate(() -> random.grammar(true))
                // Recursion through many differences at once is exponential, and meets the limit.
                .filter(rules -> rules.split(" - ").length <= 3)
                .findFirst()
                .orElseThrow());
    Grammar plain = Differences.remove(written, Limits.DEFAULT);
    assertThat(plain.toString()).doesNotContain(" - ");
    assertThat(ShortSentences.of(plain, "s", 4))
        .as("%s", written)
        .isEqualTo(ShortSentences.of(written, "s", 4));
  }
}
