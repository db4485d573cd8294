package dev.cyk.lexing.regular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.RandomSketches;
import dev.cyk.grammar.ShortSentences;
import dev.cyk.grammar.Sketch;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AutomataTest {
  @Property(tries = 300, seed = "1")
  void anAutomatonMatchesWhatItsExpressionDerives(@ForAll long seed) {
    RandomSketches random = new RandomSketches(seed);
    List<String> parts = Stream.generate(() -> random.expr(2, List.of(), true)).limit(6).toList();
    Grammar grammar =
        Sketch.grammar(
            "s = "
                + random.expr(3, List.of("l", "r"), true)
                + "\nl = m %s | %s\nm = (l | m)? %s\nr = %s q?\nq = %s (r | q) | %s"
                    .formatted(parts.toArray()));
    Dfa dfa = new Automata(grammar, Limits.DEFAULT).compile(List.of(Sketch.expr("s")), "a token");
    assertThat(ShortSentences.over("ab", 5).stream().filter(text -> matches(dfa, text)))
        .as("%s", grammar)
        .containsExactlyElementsOf(ShortSentences.of(grammar, "s", 5));
  }

  private static boolean matches(Dfa dfa, String text) {
    return dfa.accepts(
        text.chars().reduce(0, (state, c) -> state == Dfa.DEAD ? state : dfa.step(state, c)));
  }
}
