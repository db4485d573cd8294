package dev.cyk.tree;

import dev.cyk.chart.Acceptor;
import dev.cyk.text.Limits;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Trees from short texts, and short texts from trees. */
final class TestTrees {
  private TestTrees() {}

  static Parse parse(Acceptor acceptor, String text) {
    return new Trees(acceptor).parse(text, Limits.DEFAULT.budget()).orElseThrow();
  }

  /** From words between spaces, as {@code (e (t 1) + 2)}. Each token is one character or more. */
  static ParseTree of(String written) {
    String text = written.replaceAll("\\(\\w+|[ )]", "");
    ParseTree.Builder tree = new ParseTree.Builder(text, Limits.DEFAULT.budget());
    int at = 0;
    for (String word : written.replace(")", " )").split(" +", -1)) {
      if (word.startsWith("(")) {
        tree.open(word.substring(1), "", null);
      } else if (word.equals(")")) {
        tree.close();
      } else {
        tree.token("", word, at, at + word.length());
        at += word.length();
      }
    }
    return tree.build();
  }

  /** Takes a tree's lines as they would stand in a file, each after a bar. */
  static WrittenTree written(String lines, boolean characters) {
    String text = "| " + lines.replace("\n", "\n| ");
    Source file = Source.of("t", text);
    List<Span> parts = new ArrayList<>();
    int start = 0;
    for (String line : text.split("\n", -1)) {
      parts.add(file.span(start + 2, start + line.length()));
      start += line.length() + 1;
    }
    return new WrittenTree(parts, characters);
  }

  /** Each line as a dot for each level, its mark, its rule and its text. */
  static String shown(TreeView view) {
    return view.lines().stream()
            .map(
                line ->
                    ".".repeat(line.depth())
                        + (line.marked() ? ">" : "")
                        + line.rule()
                        + ":"
                        + line.text())
            .collect(Collectors.joining(" "))
        + (view.complete() ? "" : " and more");
  }
}
