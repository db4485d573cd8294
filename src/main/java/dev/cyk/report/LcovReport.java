package dev.cyk.report;

import dev.cyk.analysis.Coverage;
import dev.cyk.grammar.Rule;
import dev.cyk.text.FileNames;
import dev.cyk.text.Source;
import dev.cyk.text.Span;
import dev.cyk.text.Visible;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Coverage as an LCOV tracefile: a rule is a function, and each of its branches a branch. */
final class LcovReport {
  /** The format has no comments, so the test name marks the file as ours. */
  static final String MARK = "TN:cyk_maven_plugin";

  private LcovReport() {}

  /** Writes a record for each file of each grammar. Tools add up those of one file. */
  static void write(List<Coverage> suites, Writer out) throws IOException {
    for (Coverage coverage : suites) {
      for (Source source : coverage.sources()) {
        Path path = source.path();
        List<Coverage.Item> items = new ArrayList<>(coverage.items());
        items.removeIf(item -> !item.span().source().equals(source));
        if (path != null && !items.isEmpty()) {
          out.write(MARK + "\nSF:" + Visible.text(FileNames.text(path.toAbsolutePath())) + "\n");
          writeRules(items, coverage.ruleHits(), out);
          writeBranchesAndLines(items, out);
          out.write("end_of_record\n");
        }
      }
    }
  }

  private static void writeRules(List<Coverage.Item> items, Map<String, Integer> hits, Writer out)
      throws IOException {
    Set<String> rules = new HashSet<>();
    StringBuilder counts = new StringBuilder();
    int covered = 0;
    for (Coverage.Item item : items) {
      Rule rule = item.rule();
      if (rules.add(rule.name())) {
        String name = Visible.text(rule.name()).replace(',', '_');
        Span place = rule.span().source().equals(item.span().source()) ? rule.span() : item.span();
        int count = hits.getOrDefault(rule.name(), 0);
        out.write("FN:" + place.line() + "," + name + "\n");
        counts.append("FNDA:").append(count).append(',').append(name).append('\n');
        covered += count > 0 ? 1 : 0;
      }
    }
    out.write(counts + "FNF:" + rules.size() + "\nFNH:" + covered + "\n");
  }

  private static void writeBranchesAndLines(List<Coverage.Item> items, Writer out)
      throws IOException {
    Map<Integer, Integer> lines = new LinkedHashMap<>();
    int covered = 0;
    int number = 0;
    for (Coverage.Item item : items) {
      int line = item.span().line();
      number = lines.containsKey(line) ? number + 1 : 0;
      lines.put(line, Math.max(item.hits(), lines.getOrDefault(line, 0)));
      out.write("BRDA:" + line + ",0," + number + "," + item.hits() + "\n");
      covered += item.isCovered() ? 1 : 0;
    }
    out.write("BRF:" + items.size() + "\nBRH:" + covered + "\n");
    for (Map.Entry<Integer, Integer> line : lines.entrySet()) {
      out.write("DA:" + line.getKey() + "," + line.getValue() + "\n");
    }
    out.write(
        "LF:"
            + lines.size()
            + "\nLH:"
            + (lines.size() - Collections.frequency(lines.values(), 0))
            + "\n");
  }
}
