package dev.cyk.analysis;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Forest;
import dev.cyk.lexing.Language;
import dev.cyk.normalform.BinaryGrammar;
import dev.cyk.normalform.Branch;
import dev.cyk.text.IntList;
import dev.cyk.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Adds up the branches that accepted inputs take. Thread-safe. */
public final class CoverageCounter {
  private final Language language;

  /**
   * For each production, the inputs that use it. Lexical start rules have a grammar of their own.
   */
  private final Map<BinaryGrammar, AtomicIntegerArray> hits = new LinkedHashMap<>();

  private final List<Acceptor> starts;
  private final AtomicInteger leftOut = new AtomicInteger();

  /** Counts what these start rules of the language reach. */
  public CoverageCounter(Language language, List<Acceptor> starts) {
    this.language = language;
    this.starts = starts;
    for (Acceptor start : starts) {
      if (!hits.containsKey(start.grammar())) {
        hits.put(start.grammar(), new AtomicIntegerArray(start.grammar().productions().size()));
      }
    }
  }

  /** Counts one input, by its forest from one of the start rules. */
  public void add(Forest forest) {
    AtomicIntegerArray counts = Objects.requireNonNull(hits.get(forest.grammar()));
    BitSet used = forest.usedProductions();
    for (int id = used.nextSetBit(0); id >= 0; id = used.nextSetBit(id + 1)) {
      counts.incrementAndGet(id);
    }
  }

  /** Notes an input that was too large to count. */
  public void leaveOut() {
    leftOut.incrementAndGet();
  }

  public Coverage result() {
    List<Coverage.Item> items = new ArrayList<>();
    for (Map.Entry<BinaryGrammar, AtomicIntegerArray> entry : hits.entrySet()) {
      IntList rules = new IntList();
      for (Acceptor start : starts) {
        if (start.grammar().equals(entry.getKey())) {
          rules.add(start.start());
        }
      }
      for (Branch branch : Coverage.reachable(entry.getKey(), rules.toArray())) {
        int count = entry.getValue().get(branch.production().id());
        items.add(new Coverage.Item(branch.kind(), branch.rule(), branch.expr().span(), count));
      }
    }
    items.sort(this::outermostFirst);
    return new Coverage(items, language.sources(), leftOut.get());
  }

  private int outermostFirst(Coverage.Item one, Coverage.Item other) {
    Span a = one.span();
    Span b = other.span();
    if (!a.source().equals(b.source())) {
      return Integer.compare(
          language.sources().indexOf(a.source()), language.sources().indexOf(b.source()));
    }
    if (a.start() != b.start()) {
      return Integer.compare(a.start(), b.start());
    }
    return a.end() != b.end()
        ? Integer.compare(b.end(), a.end())
        : one.kind().compareTo(other.kind());
  }
}
