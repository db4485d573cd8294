package dev.cyk.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.DerivationCount;
import dev.cyk.chart.Forest;
import dev.cyk.chart.RandomGrammars;
import dev.cyk.chart.Recogniser;
import dev.cyk.grammar.Grammar;
import dev.cyk.lexing.CharacterLexer;
import dev.cyk.lexing.Language;
import dev.cyk.lexing.Tokens;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Budget;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What is answered from the packed forest, against a list of all derivations. */
class ParseTest {
  /** A derivation as it is printed, and its nodes as {@code NAME from to}. */
  private record Listed(String printed, Set<String> nodes) {}

  private final Budget budget = Limits.DEFAULT.budget();

  @Test
  void agreesWithAListOfAllDerivations() {
    Random random = new Random(12);
    int several = 0;
    for (int trial = 0; trial < 1_500; trial++) {
      Grammar grammar = RandomGrammars.grammar(random, false);
      Language language = new Language("", grammar, new CharacterLexer(), List.of());
      Trees trees =
          new Trees(new Acceptor(language, new Recogniser(BinaryGrammar.of(language)), 0));
      for (String text : List.of("", "a", "ab", "aab", "baba")) {
        Tokens tokens = trees.acceptor().tokenize(text, budget);
        Forest forest = trees.acceptor().forest(tokens, budget);
        BigInteger count = DerivationCount.of(forest, budget).orElse(BigInteger.ZERO);
        if (count.signum() > 0 && count.bitLength() < 7) {
          several += check(trees, tokens, list(forest, forest.root(), 0, text)) ? 1 : 0;
        }
      }
    }
    assertThat(several).isGreaterThan(100);
  }

  /** Says whether there are several trees. */
  private boolean check(Trees trees, Tokens tokens, List<Listed> all) {
    Parse parse = (Parse) trees.parse(tokens, budget);
    Grammar grammar = trees.acceptor().language().written();
    String what = grammar + "\non " + tokens.text();
    Set<String> printed = new HashSet<>(all.stream().map(each -> each.printed.strip()).toList());
    assertThat(printed).as(what).contains(print(parse.tree()));
    assertThat(parse.rival() != null).as(what).isEqualTo(printed.size() > 1);
    if (parse.rival() != null) {
      assertThat(print(parse.rival())).as(what).isIn(printed).isNotEqualTo(print(parse.tree()));
    }
    assertThat(parse.certain())
        .as(what)
        .isEqualTo(
            parse.tree().nodes().stream()
                .filter(
                    node ->
                        all.stream()
                            .allMatch(
                                each ->
                                    each.nodes.contains(
                                        node.name() + " " + node.from() + " " + node.to())))
                .toList());
    for (String name : grammar.names()) {
      for (int from = 0; from <= tokens.size(); from++) {
        for (int to = from; to <= tokens.size(); to++) {
          String node = name + " " + from + " " + to;
          long having = all.stream().filter(each -> each.nodes.contains(node)).count();
          assertThat(parse.always(name, from, to))
              .as("%s: %s", what, node)
              .isEqualTo(having == all.size());
          assertThat(parse.sometimes(name, from, to))
              .as("%s: %s", what, node)
              .isEqualTo(having > 0);
        }
      }
    }
    for (String tree : printed) {
      for (String text : List.of(tree, tree.replaceFirst(" ([ab])", " (S $1)"))) {
        WrittenTree written =
            new WrittenTree(List.of(Source.of("", text).span(0, text.length())), true);
        ParseTree read = TreeReader.read(written, grammar, parse.tree(), budget);
        assertThat(print(read)).as(what).isEqualTo(text);
        assertThat(written.is(parse.tree())).as(what).isEqualTo(text.equals(print(parse.tree())));
        assertThat(trees.counts(read, tokens, budget))
            .as("%s: %s", what, text)
            .isEqualTo(printed.contains(text));
      }
    }
    return printed.size() > 1;
  }

  private static String print(ParseTree tree) {
    return String.join(" ", TreeLayout.lines(tree)).replaceAll(" +", " ");
  }

  private static List<Listed> list(Forest forest, int node, int from, String text) {
    if (node == Forest.NONE) {
      return List.of(new Listed("", Set.of()));
    } else if (forest.firstLink(node) == Forest.NONE) {
      return List.of(new Listed(" " + text.charAt(from), Set.of()));
    }
    List<Listed> all = new ArrayList<>();
    for (int link = forest.firstLink(node); link != Forest.NONE; link = forest.nextLink(link)) {
      int split = from + (forest.left(link) == Forest.NONE ? 0 : forest.length(forest.left(link)));
      for (Listed left : list(forest, forest.left(link), from, text)) {
        for (Listed right : list(forest, forest.right(link), split, text)) {
          Set<String> nodes = new HashSet<>(left.nodes);
          nodes.addAll(right.nodes);
          String printed = left.printed + right.printed;
          if (forest.grammar().isNamed(forest.symbol(node))) {
            String name = forest.grammar().rule(forest.symbol(node)).name();
            nodes.add(name + " " + from + " " + (from + forest.length(node)));
            printed = printed.isEmpty() ? " " + name : " (" + name + printed + ")";
          }
          all.add(new Listed(printed, nodes));
        }
      }
    }
    return all;
  }
}
