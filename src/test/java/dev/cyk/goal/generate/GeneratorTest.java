package dev.cyk.goal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.coverage.CoverageCounter;
import dev.cyk.grammar.RandomSketches;
import dev.cyk.sample.Acceptors;
import dev.cyk.text.Limits;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static Generation generate(Acceptor acceptor, long seed) {
    return new Generator(acceptor, Limits.DEFAULT, seed).generate(branch -> false, text -> true);
  }

  private static List<String> texts(Acceptor acceptor) {
    Generation found = generate(acceptor, 0);
    assertThat(found.misses()).isEmpty();
    return found.examples().stream().map(Generation.Example::text).toList();
  }

  private static List<String> reasons(Acceptor acceptor) {
    return generate(acceptor, 0).misses().stream().map(Generation.Miss::reason).toList();
  }

  @Property(tries = 300, seed = "1")
  void coversEveryReachableBranchOfAGrammarOverCharacters(@ForAll long seed) {
    Acceptor acceptor = Acceptors.sketch(new RandomSketches(seed).grammar(false));
    Generation found = generate(acceptor, seed);
    CoverageCounter counter = new CoverageCounter(acceptor.language(), List.of(acceptor));
    for (Generation.Example example : found.examples()) {
      Forest forest =
          acceptor.forest(
              acceptor.tokenize(example.text(), Limits.DEFAULT.budget()), Limits.DEFAULT.budget());
      assertThat(forest.usedProductions().get(example.target().production().id())).isTrue();
      counter.add(forest);
      if (example.nearMiss() != null) {
        assertThat(acceptor.accepts(example.nearMiss().text(), Limits.DEFAULT.budget())).isFalse();
      }
    }
    assertThat(counter.result().gaps()).isEmpty();
    assertThat(generate(acceptor, seed)).isEqualTo(found);
  }

  @Test
  void aBranchThatALongerCaseTakesGetsNoCaseOfItsOwn() {
    assertThat(texts(Acceptors.sketch("s = '(' s ')' | [0-9a-z]"))).containsExactly("(a)");
  }

  @Test
  void spellsANameThatIsNoKeyword() {
    assertThat(texts(Acceptors.antlr("s : 'a' ID EOF ; ID : [ab] ; WS : ' ' -> skip ;")))
        .containsExactly("a b");
  }

  @Test
  void findsAGapThatKeepsTokensApart() {
    assertThat(texts(Acceptors.antlr("s : ID ID ';' EOF ; ID : [a-z]+ ; NL : '\\n' -> skip ;")))
        .containsExactly("a\na;");
  }

  @Test
  void spellsTokensFromTokenRules() {
    assertThat(texts(Acceptors.sketch("s = 'let' N '=' (N | D)\nN := [a-z]+\nD := [0-9]+")))
        .containsExactly("let a = a", "let a = 1");
  }

  @Test
  void putsTheEndOfInputAtTheEnd() {
    assertThat(texts(Acceptors.antlr("s : line line ; line : 'x' (';' | EOF) ;"))).contains("x;x");
  }

  @Test
  void saysWhyABranchHasNoText() {
    assertThat(
            reasons(
                Acceptors.antlr(
                    "s : ID | IF | NOTE | NL ; ID : [a-z]+ ; IF : 'if' ; NOTE : '#'+ -> skip ; WS : [ \\n] -> skip ; NL : '\\n' ;")))
        .containsExactly(
            "it needs IF, which the lexer did not give there; on its own, 'if' is ID",
            "it needs NOTE, which no lexer rule hands to the parser",
            "it needs NL, which the lexer did not give there; on its own, '\\n' is skipped");
  }

  @Test
  void givesUpOnASentenceThatCountsMakeHuge() {
    assertThat(reasons(Acceptors.sketch("s = 'a' | (('b'{9999,9999}){9999,9999}){9999,9999}")))
        .containsExactly("its shortest sentence is too long: the limit is 20000 terminals");
  }

  @Test
  void followsALongChainOfRulesWithoutRecursion() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "r" + i + " = r" + (i + 1) + "\n")
            .collect(Collectors.joining());
    assertThat(texts(Acceptors.sketch(chain + "r20000 = 'a'"))).containsExactly("a");
  }
}
