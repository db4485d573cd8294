package dev.cyk.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.baseline.Baseline;
import dev.cyk.baseline.VersionPair;
import dev.cyk.bench.Corpus;
import dev.cyk.chart.Acceptor;
import dev.cyk.finding.Findings;
import dev.cyk.fixture.Case;
import dev.cyk.fixture.CasesReader;
import dev.cyk.fixture.Expectation;
import dev.cyk.fixture.Modifier;
import dev.cyk.fixture.NodeLine;
import dev.cyk.fixture.TreePin;
import dev.cyk.notation.GrammarRequest;
import dev.cyk.report.FindingCases;
import dev.cyk.run.Guarded;
import dev.cyk.run.Workers;
import dev.cyk.search.KnownCases;
import dev.cyk.search.SearchOptions;
import dev.cyk.suite.ExistingCases;
import dev.cyk.suite.SuiteGrammar;
import dev.cyk.suite.SuiteSpec;
import dev.cyk.text.Budget;
import dev.cyk.text.Diagnostics;
import dev.cyk.text.Encoding;
import dev.cyk.text.FileStore;
import dev.cyk.text.Source;
import dev.cyk.text.Visible;
import dev.cyk.tree.OwnParser;
import dev.cyk.tree.Parse;
import dev.cyk.tree.Trees;
import dev.cyk.tree.WrittenTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/**
 * Measures cyk:diff on one-edit mutants of a corpus's grammars. A mutant counts if some labelled
 * case gets another verdict or another tree from it. The search is given the start rules of the
 * cases but no text, and each witness is read back from the written file and run on both versions.
 *
 * <p>Arguments: the corpus folder, a seed, the mutants of each kind for each suite, and any GROUP
 * or GROUP/SUITE names.
 */
public final class DiffMutants {
  /** For each kind: mutants that can be read, that are proved to differ, and with a witness. */
  private final Map<String, int[]> tallies = new TreeMap<>();

  private final List<Double> seconds = new ArrayList<>();
  private int witnesses;
  private int wrong;

  private DiffMutants() {}

  public static void main(String[] arguments) throws Exception {
    FutureTask<Integer> work = new FutureTask<>(() -> new DiffMutants().run(List.of(arguments)));
    Workers.start(work);
    if (work.get() > 0) {
      throw new AssertionError("some witnesses are wrong");
    }
  }

  private int run(List<String> arguments) {
    for (Corpus.Entry entry :
        Corpus.read(Path.of(arguments.get(0)), arguments.subList(3, arguments.size()))) {
      SuiteGrammar original = entry.load();
      List<Case> cases = entry.cases();
      mutants(entry, original, arguments)
          .forEach(mutant -> measure(entry, original, cases, mutant));
    }
    tallies.forEach(
        (kind, tally) ->
            System.out.printf(
                Locale.ROOT,
                "%-18s %5d read, %5d proved to differ, %5d with a witness%n",
                kind,
                tally[0],
                tally[1],
                tally[2]));
    Collections.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%d witnesses, %d wrong; seconds for a run: median %.1f, longest %.1f%n",
        witnesses,
        wrong,
        seconds.get(seconds.size() / 2),
        seconds.get(seconds.size() - 1));
    return wrong;
  }

  /** The mutants of one suite that the program's arguments ask for. */
  static List<Mutants.Mutant> mutants(
      Corpus.Entry entry, SuiteGrammar original, List<String> arguments) {
    Mutants mutants =
        new Mutants(
            original,
            new Random(31L * Long.parseLong(arguments.get(1)) + entry.toString().hashCode()));
    List<Mutants.Mutant> made = new ArrayList<>();
    for (int round = 0; round < Integer.parseInt(arguments.get(2)); round++) {
      Stream.of(
              Mutants.CHANGING,
              Mutants.REGROUPING,
              round == 0 ? Mutants.KEEPING : List.<String>of())
          .flatMap(List::stream)
          .forEachOrdered(kind -> mutants.next(kind).ifPresent(made::add));
    }
    return made;
  }

  private void measure(
      Corpus.Entry entry, SuiteGrammar original, List<Case> cases, Mutants.Mutant mutant) {
    long began = System.nanoTime();
    Optional<SuiteGrammar> read =
        Guarded.attempt(() -> SuiteGrammar.load(mutated(entry.spec(), mutant), new Diagnostics()));
    long reading = System.nanoTime() - began;
    if (read.isEmpty()) {
      return;
    }
    int[] tally = tallies.computeIfAbsent(mutant.kind(), kind -> new int[3]);
    tally[0]++;
    boolean regroups = Mutants.REGROUPING.contains(mutant.kind());
    boolean keeps =
        Mutants.KEEPING.contains(mutant.kind())
            || (regroups && !(original.language().lexer() instanceof OwnParser.Holder));
    boolean differs =
        !keeps
            && cases.stream()
                .anyMatch(
                    subject ->
                        regroups
                            ? hasAnotherTree(original, read.get(), subject)
                            : fails(read.get(), subject));
    if (!differs && !keeps) {
      return;
    }
    began = System.nanoTime() - reading;
    Baseline baseline = new Baseline("the original", entry.spec().grammar(), note -> {});
    VersionPair versions = new VersionPair(read.get(), baseline, null);
    Findings diff =
        new SuiteDiff(versions, new SearchOptions(0, SuiteDiff.DEFAULT_STEPS))
            .findings(new KnownCases(ExistingCases.starts(read.get(), cases), List.of()));
    seconds.add((System.nanoTime() - began) / 1e9);
    List<Case> written =
        CasesReader.read(
            Source.of("diff", FindingCases.file(diff).replace("\uFEFF#", "#")),
            "diff",
            new Diagnostics());
    long bad =
        written.stream()
            .filter(
                subject ->
                    keeps || fails(read.get(), subject) || !fails(versions.earlier(), subject))
            .count();
    tally[1] += differs ? 1 : 0;
    tally[2] += written.isEmpty() ? 0 : 1;
    witnesses += written.size();
    wrong += (int) bad;
    String outcome = bad > 0 ? "WRONG" : keeps ? "none" : written.isEmpty() ? "MISSED" : "found";
    String first =
        diff.all().stream()
            .findFirst()
            .map(
                witness ->
                    witness.cause().rule()
                        + ": "
                        + witness.cause().edit()
                        + ": "
                        + Visible.quoted(witness.witness().text()))
            .orElse("");
    System.out.printf(
        Locale.ROOT,
        "%-6s %4.1f s %s, %s; %d: %s%n",
        outcome,
        seconds.get(seconds.size() - 1),
        entry,
        mutant,
        written.size(),
        first);
  }

  /** Whether a case gets the other verdict, or one of its lines about the tree does not hold. */
  static boolean fails(SuiteGrammar grammar, Case subject) {
    return Guarded.attempt(
            () -> {
              boolean accepted =
                  acceptor(grammar, subject).accepts(text(grammar, subject), budget(grammar));
              return accepted != (subject.expectation() == Expectation.ACCEPT)
                  || subject.nodes().stream().anyMatch(node -> !holds(grammar, subject, node))
                  || (subject.tree() instanceof TreePin.Below tree
                      && !holds(grammar, subject, tree));
            })
        .orElse(false);
  }

  private static boolean holds(SuiteGrammar grammar, Case subject, NodeLine node) {
    Parse parse = parse(grammar, subject).orElseThrow();
    return subject.modifiers().contains(Modifier.AMBIGUOUS)
        ? parse.sometimes(node.name().text(), node.start(), node.end())
        : parse.always(node.name().text(), node.start(), node.end());
  }

  private static boolean holds(SuiteGrammar grammar, Case subject, TreePin.Below tree) {
    return new WrittenTree(tree.parts(), grammar.language().lexer().readsCharacters())
        .is(parse(grammar, subject).orElseThrow().tree());
  }

  static boolean hasAnotherTree(SuiteGrammar one, SuiteGrammar other, Case subject) {
    List<String> tree =
        subject.expectation() == Expectation.ACCEPT ? nodes(one, subject) : List.of();
    List<String> another = tree.isEmpty() ? tree : nodes(other, subject);
    return !another.isEmpty() && !another.equals(tree);
  }

  /** The rules of a case's tree, less the empty ones; none if it has no tree. */
  private static List<String> nodes(SuiteGrammar grammar, Case subject) {
    return Guarded.attempt(() -> parse(grammar, subject)).flatMap(parse -> parse).stream()
        .flatMap(parse -> parse.tree().nodes().stream())
        .filter(node -> node.start() < node.end())
        .map(node -> node.name() + " " + node.start() + " " + node.end())
        .toList();
  }

  private static Optional<Parse> parse(SuiteGrammar grammar, Case subject) {
    return new Trees(acceptor(grammar, subject)).parse(text(grammar, subject), budget(grammar));
  }

  static Acceptor acceptor(SuiteGrammar grammar, Case subject) {
    return grammar.acceptor(
        subject.start() == null ? grammar.start() : grammar.rule(subject.startName(), null));
  }

  private static String text(SuiteGrammar grammar, Case subject) {
    return subject.text() != null
        ? subject.text()
        : grammar.spec().reader().exactFixture(subject.place().path()).text();
  }

  private static Budget budget(SuiteGrammar grammar) {
    return grammar.spec().limits().budget();
  }

  static SuiteSpec mutated(SuiteSpec spec, Mutants.Mutant mutant) {
    GrammarRequest request = spec.grammar();
    Encoding encoding = spec.reader().encoding();
    FileStore files = mutant.files(encoding.configured() == null ? UTF_8 : encoding.configured());
    return spec.with(request.at(request.file(), request.imports(), files));
  }
}
