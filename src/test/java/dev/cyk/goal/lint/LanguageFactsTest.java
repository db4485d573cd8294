package dev.cyk.goal.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.ShortSentences;
import dev.cyk.grammar.Sketch;
import dev.cyk.lexing.SketchedLanguages;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LanguageFactsTest {
  private static LanguageFacts facts(String rules) {
    return LanguageFacts.of(SketchedLanguages.language(rules), "s");
  }

  @Test
  void aHugeShortestSentenceIsCountedAndOnlyBegun() {
    String doubling =
        IntStream.range(0, 100)
            .mapToObj(i -> "r%d = r%d r%2$d\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    LanguageFacts facts = facts("s = r0\n" + doubling + "r100 = 'a'");
    assertThat(facts.finite()).isTrue();
    assertThat(facts.shortest().length()).isEqualTo(BigInteger.TWO.pow(100));
    assertThat(facts.shortest().beginning()).hasSize(60).containsOnly(IntSet.of('a'));
  }

  @Test
  void theStartRuleMayBeEmptyOnlyIfUnused() {
    assertThat(facts("s = x x | ()\nx = 'a'").notInCnf()).isNull();
    assertThat(facts("s = s s | 'a' | ()").notInCnf().reason())
        .isEqualTo("is empty, and a right side uses s");
  }

  /**
   * With three rules of at most two symbols, no finite language has a sentence longer than 8, and
   * by pumping, each infinite one has a sentence from 9 to 16 long.
   */
  @Property(tries = 400, seed = "1")
  void emptinessFinitenessAndLengthAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> symbols = List.of("s", "x", "y", "'a'", "'a'", "()");
    Supplier<String> alternative =
        () ->
            random
                .ints(2, 0, symbols.size())
                .mapToObj(symbols::get)
                .collect(Collectors.joining(" "));
    String rules =
        Stream.of("s", "x", "y")
            .map(
                name ->
                    name
                        + " = "
                        + alternative.get()
                        + (random.nextBoolean() ? "" : " | " + alternative.get()))
            .collect(Collectors.joining("\n"));
    Set<String> sentences = ShortSentences.of(Sketch.grammar(rules), "s", 16);
    LanguageFacts facts = facts(rules);
    assertThat(facts.isEmpty()).as(rules).isEqualTo(sentences.isEmpty());
    assertThat(facts.finite())
        .as(rules)
        .isEqualTo(sentences.stream().allMatch(s -> s.length() <= 8));
    if (!facts.isEmpty()) {
      assertThat(facts.shortest().length())
          .as(rules)
          .isEqualTo(sentences.iterator().next().length());
    }
  }
}
