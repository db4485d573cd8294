package dev.cyk.bench;

import dev.cyk.chart.Acceptor;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Production;
import dev.cyk.text.Limits;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Grammars that fill the table, beside the textbook's triple loop. */
@Fork(
    value = 3,
    jvmArgs = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
public class Dense extends Warm {
  @Param({"classic", "doubling"})
  public String grammar;

  @Param("1000")
  public int letters;

  private Acceptor acceptor;
  private String input;

  /** Left, right and head of each binary rule, as bits of a cell. */
  private int[][] rules;

  @Setup
  public void prepare() {
    acceptor = grammar(grammar + ".cfg");
    Inputs inputs = new Inputs();
    do {
      input = inputs.letters(grammar.equals("classic") ? "ab" : "a", letters);
    } while (!acceptor.accepts(input, Limits.DEFAULT.budget()));
    rules =
        acceptor.grammar().productions().stream()
            .filter(Production::isBinary)
            .map(rule -> new int[] {1 << rule.left(), 1 << rule.right(), 1 << rule.head()})
            .toArray(int[][]::new);
  }

  @Benchmark
  public void cyk() {
    accept(acceptor, input);
  }

  /** A cell is one int. The table is held twice, so that the inner loop reads both in order. */
  @Benchmark
  public void tripleLoop() {
    int[][] byStart = new int[letters + 1][letters + 1];
    int[][] byEnd = new int[letters + 1][letters + 1];
    for (int length = 1; length <= letters; length++) {
      for (int start = 0, end = length; end <= letters; start++, end++) {
        int cell = length == 1 ? letterCell(input.charAt(start)) : 0;
        int[] lefts = byStart[start];
        int[] rights = byEnd[end];
        for (int split = start + 1; split < end; split++) {
          for (int[] rule : rules) {
            if ((lefts[split] & rule[0]) != 0 && (rights[split] & rule[1]) != 0) {
              cell |= rule[2];
            }
          }
        }
        lefts[end] = cell;
        rights[start] = cell;
      }
    }
    expectAccepted((byStart[0][letters] & 1) != 0);
  }

  private int letterCell(char letter) {
    BinaryGrammar binary = acceptor.grammar();
    int cell = 0;
    for (Production rule : binary.productions()) {
      cell |= binary.terminals(rule.left()).contains(letter) ? 1 << rule.head() : 0;
    }
    return cell;
  }
}
