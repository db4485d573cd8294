package dev.cyk.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Recogniser;
import dev.cyk.lexing.Language;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.text.Limits;
import dev.cyk.tree.ParseResult;
import dev.cyk.tree.ParseTree;
import dev.cyk.tree.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

class InterpretedParserTest {
  private static Trees trees(Project project) {
    Language language = project.read();
    return new Trees(new Acceptor(language, new Recogniser(BinaryGrammar.of(language)), 0));
  }

  private static List<String> nodes(Trees trees, String text) {
    ParseTree tree = trees.parse(text, Limits.DEFAULT.budget()).orElseThrow().tree();
    return tree.nodes().stream()
        .filter(node -> !node.name().isEmpty())
        .map(node -> node.name() + "#" + node.label() + " " + tree.text(node))
        .toList();
  }

  @Test
  void nodesKnowTheirLabelsThoughAntlrReordersTheAlternatives() {
    Trees trees =
        trees(
            Project.combined(
                """
                s : e EOF ;
                e : e '!' # Bang | <assoc=right> e '^' e # Power | e '+' e # Plus | N # Number ;
                N : [0-9] ; WS : ' ' -> skip ;
                """));
    assertThat(nodes(trees, " 1 + 2^3! "))
        .containsExactly(
            "s# 1 + 2^3!",
            "e#Plus 1 + 2^3!",
            "e#Number 1",
            "N# 1",
            "e#Power 2^3!",
            "e#Number 2",
            "N# 2",
            "e#Bang 3!",
            "e#Number 3",
            "N# 3",
            "EOF# ");
  }

  @Test
  void saysWhereAntlrStopsInWhatDerives() {
    Trees early = trees(Project.combined("s : 'a' | 'a' 'b' ; t : s 'b' EOF ;"));
    assertThat(
            early.parse(
                early.acceptor().tokenize("ab", Limits.DEFAULT.budget()), Limits.DEFAULT.budget()))
        .isEqualTo(new ParseResult.NoTree(1, "it ends s and leaves the rest unread"));
  }
}
