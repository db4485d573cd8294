package dev.cyk.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.grammar.Expr;
import dev.cyk.grammar.Grammar;
import dev.cyk.grammar.IntSet;
import dev.cyk.grammar.Rule;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import dev.cyk.text.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * The engine against the oracle, on random grammars. Where the oracle is slow, the number of tries
 * is left to {@code jqwik.tries.default}, which mutation testing lowers.
 */
class EnginePropertiesTest {
  private static final CharacterLexer LEXER = new CharacterLexer();

  private static Budget budget() {
    return Limits.DEFAULT.budget();
  }

  private static Tokens tokens(String input) {
    return LEXER.tokenize(input, budget());
  }

  /** Mostly follows the expected sets, since few strings at random get far. */
  private static String input(Recogniser recogniser, Random random, int length) {
    StringBuilder input = new StringBuilder();
    try (Cursor cursor = recogniser.cursor(0, budget())) {
      while (input.length() < length) {
        int[] next = cursor.next().expected().stream().filter(c -> c <= 'c').toArray();
        boolean stray = next.length == 0 || random.nextInt(3 * length) == 0;
        int chosen = stray ? 'a' + random.nextInt(3) : next[random.nextInt(next.length)];
        input.append((char) chosen);
        if (!cursor.advance(chosen) && random.nextBoolean()) {
          break;
        }
      }
    }
    return input.toString();
  }

  @Property(seed = "1")
  void verdictsPositionsAndExpectedSetsAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    for (int grammars = 0; grammars < 8; grammars++) {
      assertVerdictsAreExact(random);
    }
  }

  private static void assertVerdictsAreExact(Random random) {
    Grammar grammar = RandomGrammars.grammar(random, false);
    Recogniser recogniser = new Recogniser(new BinaryGrammar(grammar, -1));
    for (int length = 0; length < 9; length++) {
      String input = input(recogniser, random, length);
      int viable = input.length();
      while (viable > 0 && !Oracle.isViable(grammar, "S", input.substring(0, viable))) {
        viable--;
      }
      assertThat(recogniser.recognise(0, tokens(input), budget()))
          .as("%s on %s", grammar, input)
          .isEqualTo(new Verdict(Oracle.accepts(grammar, "S", input), viable));
      String prefix = input.substring(0, viable);
      int[] expected =
          "abc".chars().filter(c -> Oracle.isViable(grammar, "S", prefix + (char) c)).toArray();
      try (Cursor cursor = recogniser.cursor(0, budget())) {
        cursor.advance(tokens(input), 0, input.length());
        NextTerminals next = cursor.next();
        assertThat(next.expected())
            .as("%s after %s", grammar, prefix)
            .isEqualTo(IntSet.of(expected));
        assertThat(next.canEnd()).isEqualTo(Oracle.accepts(grammar, "S", prefix));
      }
    }
  }

  @Property(tries = 400, seed = "2")
  void everyCellOfAnyWindowIsTrue(@ForAll long seed, @ForAll boolean withEnd) {
    Random random = new Random(seed);
    Grammar grammar = RandomGrammars.grammar(random, withEnd);
    Recogniser recogniser = new Recogniser(new BinaryGrammar(grammar, Oracle.END));
    String input = input(recogniser, random, 1 + random.nextInt(8));
    Oracle oracle = new Oracle(grammar, input, false);
    int from = random.nextBoolean() ? 0 : random.nextInt(input.length());
    int to =
        random.nextBoolean() ? input.length() : from + 1 + random.nextInt(input.length() - from);
    Table table = new Table(recogniser.unfiltered(tokens(input), from, to, budget()), from, to);
    for (int start = from; start < to; start++) {
      for (int length = 1; start + length <= to; length++) {
        assertThat(List.copyOf(table.cell(start, length).keySet()))
            .as("%s on %s at %d+%d", grammar, input, start, length)
            .isEqualTo(oracle.cell(start, length));
      }
    }
  }

  @Property(tries = 400, seed = "3")
  void countsAgreeWithBruteForce(@ForAll long seed, @ForAll boolean withEnd) {
    Random random = new Random(seed);
    Grammar grammar = RandomGrammars.grammar(random, withEnd);
    Recogniser recogniser = new Recogniser(new BinaryGrammar(grammar, Oracle.END));
    for (int length = 0; length < 5; length++) {
      String input = input(recogniser, random, length);
      Forest forest = recogniser.forest(0, tokens(input), budget());
      Optional<BigInteger> count = new Oracle(grammar, input, false).count("S");
      assertThat(DerivationCount.of(forest, budget()))
          .as("%s on %s", grammar, input)
          .isEqualTo(count);
      assertThat(recogniser.recognise(0, tokens(input), budget()).accepted())
          .isEqualTo(!count.equals(Optional.of(BigInteger.ZERO)));
    }
  }

  /** A symbol with many uses has caches of its own, which an unreachable rule brings into play. */
  @Test
  void moreUsesOfASymbolChangeNoVerdictAndNoDerivation() {
    Random random = new Random(2);
    int derived = 0;
    for (int grammars = 0; grammars < 400; grammars++) {
      Grammar grammar = RandomGrammars.grammar(random, random.nextBoolean());
      Recogniser plain = new Recogniser(new BinaryGrammar(grammar, Oracle.END));
      Recogniser padded =
          new Recogniser(new BinaryGrammar(withManyUses(grammar, random), Oracle.END));
      for (int length = 0; length < 8; length++) {
        Tokens input = tokens(input(plain, random, length));
        Verdict verdict = plain.recognise(0, input, budget());
        derived += verdict.accepted() ? 1 : 0;
        assertThat(padded.recognise(0, input, budget())).as("%s", grammar).isEqualTo(verdict);
        assertThat(DerivationCount.of(padded.forest(0, input, budget()), budget()))
            .as("%s on %s", grammar, input.text())
            .isEqualTo(DerivationCount.of(plain.forest(0, input, budget()), budget()));
      }
    }
    assertThat(derived).isGreaterThan(500);
  }

  private static Grammar withManyUses(Grammar grammar, Random random) {
    Span span = grammar.rules().get(0).span();
    List<Rule> rules = new ArrayList<>(grammar.rules());
    for (Rule rule : grammar.rules()) {
      for (int use = random.nextInt(4) > 0 ? Filters.FEW_USES : -1; use >= 0; use--) {
        List<Expr> items =
            List.of(new Expr.Reference(rule.name(), span), new Expr.Literal("z", false, span));
        rules.add(new Rule(rule.name() + use, new Expr.Sequence(items, span), span));
      }
    }
    return new Grammar(rules);
  }

  @Test
  void setsOfStartsFindTheProductionsThatAForestUses() {
    Random random = new Random(1);
    int derived = 0;
    for (int grammars = 0; grammars < 600; grammars++) {
      Grammar grammar = RandomGrammars.grammar(random, random.nextBoolean());
      Recogniser recogniser = new Recogniser(new BinaryGrammar(grammar, Oracle.END));
      for (int length : new int[] {0, 1, 2, 3, 4, 5, 8, 13, grammars % 20 == 0 ? 70 : 6}) {
        String input = input(recogniser, random, length);
        Forest forest = recogniser.forest(0, tokens(input), budget());
        derived += forest.root() == Forest.NONE ? 0 : 1;
        assertThat(recogniser.usedProductions(0, tokens(input), budget()))
            .as("%s on %s", grammar, input)
            .isEqualTo(forest.usedProductions());
      }
    }
    assertThat(derived).isGreaterThan(1000);
  }

  @Property(tries = 300, seed = "4")
  void aDerivationSpellsTheInputWithRulesThatDeriveTheirParts(@ForAll long seed) {
    Random random = new Random(seed);
    Grammar grammar = RandomGrammars.grammar(random, false);
    Recogniser recogniser = new Recogniser(new BinaryGrammar(grammar, -1));
    String input = input(recogniser, random, random.nextInt(7));
    Forest forest = recogniser.forest(0, tokens(input), budget());
    Oracle oracle = new Oracle(grammar, input, false);
    assertThat(forest.root() != Forest.NONE)
        .isEqualTo(oracle.cell(0, input.length()).contains("S"));
    if (forest.root() != Forest.NONE) {
      Derivation derivation = Derivation.of(forest, 100_000);
      int position = 0;
      for (Derivation.Node node : derivation.nodes()) {
        assertThat(node.from()).isEqualTo(position);
        if (node.rule() == null) {
          position++;
        } else {
          assertThat(oracle.cell(node.from(), node.to() - node.from()))
              .contains(node.rule().name());
        }
      }
      assertThat(derivation.complete()).isTrue();
      assertThat(position).isEqualTo(input.length());
    }
  }

  /** Long enough for sets of starts to fill several words. */
  @Property(seed = "5")
  void everyPrefixOfALongInputGetsTheOraclesVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    Grammar grammar = RandomGrammars.grammar(random, false);
    Recogniser recogniser = new Recogniser(new BinaryGrammar(grammar, -1));
    assertEveryPrefixIsRight(recogniser, input(recogniser, random, 140));
  }

  /** Binary rules only, which fill most cells and so take the paths for dense words. */
  @Property(seed = "6")
  void everyPrefixIsRightInADenseGrammar(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<String> name = () -> String.valueOf("SABC".charAt(random.nextInt(4)));
    StringBuilder text =
        new StringBuilder("S -> " + name.get() + name.get() + "\nA -> a\nB -> b\nC -> aS\n");
    for (int rules = 2 + random.nextInt(6); rules > 0; rules--) {
      text.append(name.get()).append(" -> ").append(name.get()).append(name.get()).append('\n');
    }
    Recogniser recogniser = TestGrammars.acceptor("g.cfg", text.toString()).recogniser();
    assertEveryPrefixIsRight(recogniser, input(recogniser, random, 150));
  }

  private static void assertEveryPrefixIsRight(Recogniser recogniser, String input) {
    TripleLoop oracle = new TripleLoop(recogniser.grammar(), input);
    for (int end = 1; end <= input.length(); end++) {
      assertThat(recogniser.recognise(0, tokens(input.substring(0, end)), budget()).accepted())
          .as("%s on %d of %s", recogniser.grammar(), end, input)
          .isEqualTo(oracle.derives(0, 0, end));
    }
  }
}
