package dev.cyk.bench;

import dev.cyk.fixture.Case;
import dev.cyk.fixture.CaseTexts;
import dev.cyk.fixture.Expectation;
import dev.cyk.grammar.Rule;
import dev.cyk.notation.antlr.ReferenceParser;
import dev.cyk.run.Workers;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Source;
import dev.cyk.tree.Parse;
import dev.cyk.tree.ParseTree;
import dev.cyk.tree.TreeDifference;
import dev.cyk.tree.TreeLayout;
import dev.cyk.tree.TreeReader;
import dev.cyk.tree.Trees;
import dev.cyk.tree.WrittenTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;

/**
 * Compares the tree of each accept case of a corpus's ANTLR suites with that of the parser which
 * ANTLR generates. Arguments: the corpus, a folder for the parsers, and any names of suites.
 */
public final class TreeAgreement {
  private static final Pattern LEXER = Pattern.compile("(?m)^\\s*lexer\\s+grammar\\b");

  private final Map<String, Integer> counts = new TreeMap<>();

  private TreeAgreement() {}

  public static void main(String[] arguments) {
    TreeAgreement agreement = new TreeAgreement();
    List<String> wanted = List.of(arguments).subList(2, arguments.length);
    for (Corpus.Entry entry : Corpus.read(Path.of(arguments[0]), wanted)) {
      if (entry.spec().grammar().file().toString().endsWith(".g4")) {
        FutureTask<Boolean> onLargeStack =
            new FutureTask<>(() -> agreement.compare(entry, Path.of(arguments[1], entry.name())));
        Workers.start(onLargeStack);
        agreement.count(
            Workers.join(onLargeStack) ? "suites compared" : "suites that do not compile",
            entry + "");
      }
    }
    agreement.counts.forEach((outcome, count) -> System.out.println(outcome + ": " + count));
  }

  private boolean compare(Corpus.Entry entry, Path folder) throws Exception {
    SuiteGrammar grammar = entry.load();
    SuiteSpec spec = grammar.spec();
    Path main = spec.grammar().file();
    List<Path> files = new ArrayList<>(List.of(main));
    for (Source source : grammar.language().sources()) {
      String name = source.path().getFileName().toString().replace(".g4", "");
      if (LEXER.matcher(source.text()).find()
          && Pattern.compile("tokenVocab\\s*=\\s*'?" + name)
              .matcher(Files.readString(main))
              .find()) {
        files.add(0, source.path());
      }
    }
    ReferenceParser generated;
    try {
      generated = ReferenceParser.build(files, main.getParent(), Files.createDirectories(folder));
    } catch (IOException | ClassNotFoundException unbuilt) {
      return false;
    }
    Map<String, Rule> starts = grammar.startRules(entry.cases(), new Diagnostics());
    for (Case subject : entry.cases()) {
      if (subject.expectation() == Expectation.ACCEPT) {
        Trees trees = new Trees(grammar.acceptor(starts.get(subject.startName())));
        String text =
            new CaseTexts(trees.acceptor(), spec.reader(), spec.exact())
                .of(subject, new Diagnostics())
                .text();
        ReferenceParser.Printed expected =
            generated.parse(trees.acceptor().startRule().name(), text);
        count(outcome(trees, text, expected, spec), entry + " " + subject.name());
      }
    }
    return true;
  }

  private static String outcome(
      Trees trees, String text, ReferenceParser.Printed expected, SuiteSpec spec) {
    ParseTree tree;
    try {
      tree = trees.parse(text, spec.limits().budget()).map(Parse::tree).orElse(null);
    } catch (DiagnosticException overLimit) {
      return "cases over a limit";
    }
    if (tree == null || expected == null) {
      return tree == null && expected == null ? "cases that both refuse" : "cases that one refuses";
    } else if (!ReferenceParser.Printed.of(tree).equals(expected)) {
      return "cases that differ";
    }
    for (String form : List.of(expected.tree(), String.join("\n", TreeLayout.lines(tree)))) {
      WrittenTree written =
          new WrittenTree(List.of(Source.of("", form).span(0, form.length())), false);
      if (!written.is(tree)) {
        return "cases whose written tree does not hold";
      }
      ParseTree read =
          TreeReader.read(
              written, trees.acceptor().language().written(), tree, spec.limits().budget());
      if (TreeDifference.first(read, tree) != null) {
        return "cases compared, but misread without the tree";
      }
    }
    return "cases compared";
  }

  private void count(String outcome, String what) {
    counts.merge(outcome, 1, Integer::sum);
    if (!outcome.equals("cases compared")) {
      System.out.println(outcome + ": " + what);
    }
  }
}
