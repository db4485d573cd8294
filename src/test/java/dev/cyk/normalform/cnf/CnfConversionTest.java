package dev.cyk.normalform.cnf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.chart.Recogniser;
import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.RandomSketches;
import dev.cyk.grammar.ShortSentences;
import dev.cyk.grammar.Sketch;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.SketchedLanguages;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CnfConversionTest {
  private static CnfConversion convert(Language language) {
    return CnfConversion.of(language, language.grammar().rules().get(0).name(), Limits.DEFAULT);
  }

  private static CnfConversion convert(String rules) {
    return convert(SketchedLanguages.language(rules));
  }

  @Test
  void eachStepIsTheTextbooks() {
    assertThat(
            convert("S = 'a' S 'b' | ()").steps().stream()
                .filter(CnfConversion.Step::changed)
                .map(step -> step.pass() + ": " + step.grammar().toString().replace("\n", "; ")))
        .containsExactly(
            "START: S0 -> S; S -> 'a' S 'b' | ε",
            "TERM: S0 -> S; S -> T1 S T2 | ε; T1 -> 'a'; T2 -> 'b'",
            "BIN: S0 -> S; S -> T1 X1 | ε; T1 -> 'a'; T2 -> 'b'; X1 -> S T2",
            "DEL: S0 -> S | ε; S -> T1 X1; T1 -> 'a'; T2 -> 'b'; X1 -> S T2 | T2",
            "UNIT: S0 -> T1 X1 | ε; S -> T1 X1; T1 -> 'a'; T2 -> 'b'; X1 -> S T2 | 'b'");
  }

  @Test
  void aGrammarInTheFormComesOutUnchanged() {
    Language language = SketchedLanguages.language("S = A S | 'a'\nA = [ab]\nH = S S");
    CnfConversion conversion = convert(language);
    assertThat(conversion.steps()).isEmpty();
    assertThat(conversion.language().grammar()).hasToString(language.grammar().toString());
  }

  @Test
  void newNamesAvoidTheAuthorsEvenIfUndefined() {
    assertThat(convert("s = 'a' s t1 | () | s_1\nt1 = 'b'\nS0 = 'c'").language().grammar().names())
        .containsExactly("s_2", "s", "t1", "T2", "s_3");
  }

  @Test
  void theEmptyLanguageCanBeWrittenDown() {
    assertThat(convert("S = 'a' S | <words>").language().grammar()).hasToString("S -> S S");
  }

  @Test
  void sizeStaysPolynomial() {
    assertThat(convert("s = 'a'{500000,1000000}").language().grammar().rules())
        .hasSizeLessThan(150);
    assertThat(convert("s =" + " [ab]?".repeat(40)).language().grammar().toString())
        .hasSizeLessThan(15_000);
  }

  @Test
  void tooLargeAResultMeetsTheLimit() {
    Language language = SketchedLanguages.language("s =" + " 'a'?".repeat(600));
    assertThatThrownBy(() -> CnfConversion.of(language, "s", new Limits(1, 1, 100, 100, 100, 1)))
        .hasMessage("g:1:1: the normal form needs too much memory (maxMemoryMb is 1)");
  }

  @ParameterizedTest
  @CsvSource({"0, 13", "5, 5", "7, 18", "6, "})
  void countsAreExact(int min, Integer max) {
    CnfConversion cnf = convert("s = 'a'{" + min + "," + (max == null ? "" : max) + "}");
    assertThat(ShortSentences.of(cnf.language().grammar(), cnf.start(), 20))
        .map(String::length)
        .isEqualTo(IntStream.rangeClosed(min, max == null ? 20 : max).boxed().toList());
  }

  @Property(tries = 300, seed = "1")
  void theResultIsInTheFormAndDerivesTheSame(@ForAll long seed) {
    Language language = SketchedLanguages.language(new RandomSketches(seed).grammar(false));
    CnfConversion cnf = convert(language);
    assertThat(ChomskyForm.check(cnf.language(), cnf.start())).isNull();
    assertThat(ShortSentences.of(cnf.language().grammar(), cnf.start(), 4))
        .as("%s", language.grammar())
        .isEqualTo(ShortSentences.of(language.grammar(), "s", 4));
  }

  @Property(tries = 200, seed = "1")
  void theEndOfInputMatchesOnlyAtTheEnd(@ForAll long seed) {
    Grammar written =
        Sketch.grammar(new RandomSketches(seed).grammar(false).replace("'ab'", "EOF"));
    Grammar grammar =
        written.withRules(
            written.rules().stream().map(rule -> rule.withBody(withEnd(rule.body()))).toList());
    FreshNames names = new FreshNames(new Language("", grammar, new CharacterLexer(), List.of()));
    Grammar without =
        RemoveEndOfInput.apply(ExpandOperators.apply(grammar, "s", names), '$', names);
    Recogniser engine = new Recogniser(new BinaryGrammar(grammar, '$'));
    Predicate<String> accepted =
        text -> {
          Budget budget = Limits.DEFAULT.budget();
          return engine
              .recognise(0, new CharacterLexer().tokenize(text, budget), budget)
              .accepted();
        };
    assertThat(ShortSentences.of(without, "s", 4))
        .as("%s", grammar)
        .containsExactlyElementsOf(ShortSentences.over("ab", 4).stream().filter(accepted).toList());
  }

  private static Expr withEnd(Expr expr) {
    return expr instanceof Expr.Reference use && use.name().equals("EOF")
        ? new Expr.Token(IntSet.of('$'), "EOF", expr.span())
        : expr.mapChildren(CnfConversionTest::withEnd);
  }
}
