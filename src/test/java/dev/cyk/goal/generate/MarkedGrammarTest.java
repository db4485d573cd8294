package dev.cyk.goal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Recogniser;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.RandomSketches;
import dev.cyk.grammar.Sketch;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Limits;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarkedGrammarTest {
  private static final List<String> TEXTS =
      List.of("", "a", "b", "aa", "ab", "ba", "bb", "aab", "abb", "abab", "aaaa", "babab");

  @Property(tries = 100, seed = "1")
  void aTextNeedsAFeatureIfItDoesNotDeriveOnceThatIsCutOut(@ForAll long seed) {
    Grammar grammar = Sketch.grammar(new RandomSketches(seed).grammar(false));
    Marking marking = Marking.ofSyntax(grammar);
    MarkedGrammar marked = new MarkedGrammar(marking, -1);
    Recogniser whole = recogniser(grammar);
    for (Marking.Mark mark : marking.marks) {
      Recogniser narrowed =
          recogniser(
              grammar.withRules(
                  grammar.rules().stream()
                      .map(rule -> rule.withBody(without(mark, rule.body())))
                      .toList()));
      for (String text : TEXTS) {
        Usage usage = marked.usage("s", tokens(text), Limits.DEFAULT.budget());
        assertThat(usage != null).isEqualTo(derives(whole, text));
        assertThat(usage != null && usage.needed().contains(mark.feature()))
            .as("%s needs %s in%n%s", text, mark.feature().description(), grammar)
            .isEqualTo(derives(whole, text) && !derives(narrowed, text));
      }
    }
  }

  @Test
  void tellsApartMoreFeaturesThanALongHasBits() {
    Grammar grammar = Sketch.grammar("s = " + "('a' | 'b') ('c' | 'c') ".repeat(40));
    Usage usage =
        new MarkedGrammar(Marking.ofSyntax(grammar), -1)
            .usage("s", tokens("ac".repeat(40)), Limits.DEFAULT.budget());
    assertThat(usage).isNotNull();
    assertThat(usage.taken()).hasSize(1 + 40 * 3);
    assertThat(usage.needed()).hasSize(1 + 40).noneMatch(one -> one.span().text().equals("'c'"));
  }

  @SuppressWarnings("ReferenceEquality") // Equal expressions may stand in several places.
  private static Expr without(Marking.Mark mark, Expr expr) {
    if (expr != mark.expr()) {
      return expr.mapChildren(child -> without(mark, child));
    } else if (mark.text() != null && expr instanceof Expr.CharClass set) {
      return new Expr.CharClass(
          set.codePoints().minus(IntSet.of(mark.feature().number())), set.span());
    } else if (mark.count() >= 0 && expr instanceof Expr.Repeat repeat) {
      return mark.feature().kind() == Feature.Kind.FEWEST
          ? new Expr.Repeat(repeat.item(), repeat.min() + 1, repeat.max(), repeat.span())
          : new Expr.Repeat(repeat.item(), repeat.min(), mark.count() - 1, repeat.span());
    }
    return new Expr.Choice(List.of(), expr.span());
  }

  private static Recogniser recogniser(Grammar grammar) {
    return new Recogniser(new BinaryGrammar(grammar, -1));
  }

  private static boolean derives(Recogniser recogniser, String text) {
    return recogniser.recognise(0, tokens(text), Limits.DEFAULT.budget()).accepted();
  }

  private static Tokens tokens(String text) {
    return new CharacterLexer().tokenize(text, Limits.DEFAULT.budget());
  }
}
