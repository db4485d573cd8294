package dev.cyk.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.chart.TestGrammars;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightsTest {
  private static final String NAMES = "SAB";

  private record Alternative(int head, String symbols, double weight) {}

  private static Forest forest(Acceptor acceptor, String text) {
    Budget budget = Limits.DEFAULT.budget();
    return acceptor.forest(acceptor.tokenize(text, budget), budget);
  }

  private static Weights weights(String grammar, String text) {
    Acceptor acceptor = TestGrammars.acceptor("g.pcfg", grammar.replace(";", "\n"));
    return new Weights(forest(acceptor, text), Limits.DEFAULT.budget());
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          S -> SS [0.4] | a [0.6],                     aaa, 0.06912,  0.03456
          S -> S [0.5] | a [0.5],                      a,   1,        0.5
          S -> A [0.9] | a [0.1];A -> S [1.0],         a,   1,        0.1
          S -> SS [0.5] | ε [0.5],                     '',  1,        0.5
          S -> SS [0.6] | ε [0.4],                     '',  0.666667, 0.4
          S -> aA [0.0] | aA [0.0];A -> b [1.0],       ab,  0,        0
          S -> A [0.5] | a [0.5];A -> S [0.0],         a,   0.5,      0.5
          S -> aA [2.0];A -> b [3.0] | b,              ab,  8,        6
          """)
  void sumsAndMaxima(String grammar, String text, String all, String best) {
    Weights weights = weights(grammar, text);
    assertThat(weights.ofAll()).hasToString(all);
    assertThat(weights.ofBest()).hasToString(best);
  }

  @Test
  void aLongInputDoesNotUnderflow() {
    Weights weights = weights("S -> Sa [0.1] | S [0.5] | b [0.4]", "b" + "a".repeat(20_000));
    assertThat(weights.ofBest()).hasToString("4e-20001");
    assertThat(weights.ofAll().logarithm())
        .isCloseTo(Math.log(0.8) + 20_000 * Math.log(0.2), within(1e-6));
  }

  @Test
  void aCycleThatLosesNoWeightIsAnError() {
    Weights level = weights("S -> S [1.0] | a [0.5]", "a");
    assertThat(level.ofBest()).hasToString("0.5");
    assertThatThrownBy(level::ofAll).hasMessageContaining("have no sum: S derives itself");
    assertThatThrownBy(weights("S -> SS [0.9] | ε [0.9]", "")::ofAll)
        .hasMessageContaining("no sum");
    assertThatThrownBy(() -> weights("S -> S [1.5] | a [0.5]", "a"))
        .hasMessageContaining("no derivation is the most probable");
  }

  @Test
  void agreesWithAFixpointOnRandomGrammars() {
    Random random = new Random(5);
    int derived = 0;
    for (int trial = 0; trial < 150; trial++) {
      List<Alternative> alternatives = alternatives(random);
      StringBuilder grammar = new StringBuilder();
      for (Alternative each : alternatives) {
        grammar.append(NAMES.charAt(each.head)).append(" -> ");
        grammar.append(each.symbols.isEmpty() ? "ε" : each.symbols);
        grammar.append(" [").append(BigDecimal.valueOf(each.weight).toPlainString()).append("]\n");
      }
      Acceptor acceptor = TestGrammars.acceptor("g.pcfg", grammar.toString());
      for (String text : List.of("", "a", "ab", "bab", "aaba")) {
        double best = fixpoint(alternatives, text, Math::max);
        Forest forest = forest(acceptor, text);
        assertThat(forest.root() != Forest.NONE).as("%s%s", grammar, text).isEqualTo(best > 0);
        if (best > 0) {
          derived++;
          Weights weights = new Weights(forest, Limits.DEFAULT.budget());
          ParseTree tree =
              new Trees(acceptor).parse(text, Limits.DEFAULT.budget()).orElseThrow().tree();
          double ofTree =
              tree.nodes().stream()
                  .filter(node -> !node.isToken())
                  .mapToDouble(
                      node -> Math.log(acceptor.grammar().source().weight(node.alternative())))
                  .sum();
          assertThat(List.of(weights.ofBest().logarithm(), ofTree))
              .as("%s%s", grammar, text)
              .allSatisfy(found -> assertThat(found).isCloseTo(Math.log(best), within(1e-9)));
          assertThat(weights.ofAll().logarithm())
              .as("%s%s", grammar, text)
              .isCloseTo(Math.log(fixpoint(alternatives, text, Double::sum)), within(1e-7));
        }
      }
    }
    assertThat(derived).isGreaterThan(200);
  }

  /** Rich in empty and unit rules. A rule's weights add up to at most 0.8, so sums converge. */
  private static List<Alternative> alternatives(Random random) {
    List<Alternative> all = new ArrayList<>();
    for (int head = 0; head < NAMES.length(); head++) {
      for (int count = 0; count < 4; count++) {
        StringBuilder symbols = new StringBuilder();
        random.ints(random.nextInt(4), 0, 5).forEach(i -> symbols.append("SABab".charAt(i)));
        all.add(new Alternative(head, symbols.toString(), (1 + random.nextInt(20)) / 100.0));
      }
    }
    return all;
  }

  /** Applies every rule to every stretch until nothing changes. */
  private static double fixpoint(List<Alternative> all, String text, DoubleBinaryOperator plus) {
    int size = text.length() + 1;
    double[][][] known = new double[NAMES.length()][size][size];
    for (int round = 0; round < 2_000; round++) {
      double[][][] next = new double[NAMES.length()][size][size];
      for (Alternative each : all) {
        for (int from = 0; from < size; from++) {
          for (int to = from; to < size; to++) {
            double weight = each.weight * product(each.symbols, text, from, to, known, plus);
            next[each.head][from][to] = plus.applyAsDouble(next[each.head][from][to], weight);
          }
        }
      }
      if (Arrays.deepEquals(known, next)) {
        break;
      }
      known = next;
    }
    return known[0][0][text.length()];
  }

  private static double product(
      String symbols,
      String text,
      int from,
      int to,
      double[][][] known,
      DoubleBinaryOperator plus) {
    if (symbols.isEmpty()) {
      return from == to ? 1 : 0;
    }
    int rule = NAMES.indexOf(symbols.charAt(0));
    double total = 0;
    for (int split = from; split <= to; split++) {
      boolean matches = split == from + 1 && text.charAt(from) == symbols.charAt(0);
      double first = rule >= 0 ? known[rule][from][split] : matches ? 1 : 0;
      if (first > 0) {
        total =
            plus.applyAsDouble(
                total, first * product(symbols.substring(1), text, split, to, known, plus));
      }
    }
    return total;
  }
}
