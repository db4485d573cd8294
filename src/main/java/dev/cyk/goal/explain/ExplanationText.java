package dev.cyk.goal.explain;

import dev.cyk.evidence.AmbiguityText;
import dev.cyk.evidence.AmbiguityView;
import dev.cyk.evidence.Evidence;
import dev.cyk.evidence.EvidenceText;
import dev.cyk.evidence.TableText;
import dev.cyk.evidence.TableView;
import dev.cyk.output.Screen;
import dev.cyk.text.Visible;
import dev.cyk.tree.TreeText;
import dev.cyk.tree.TreeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** An explanation as text. A console gets the start of what is long, and a file all of it. */
final class ExplanationText {
  /**
   * What the user asked to see.
   *
   * @param listRules whether to print the grammar, which they have not seen if it was converted
   */
  record Options(TableLayout layout, boolean trace, boolean listRules) {}

  /** The most lines of each section. */
  private record Bounds(int table, int trace, int derivation, int sentences) {}

  private static final Bounds ON_CONSOLE = new Bounds(300, 1_000, 100, 20);
  private static final Bounds IN_FILE =
      new Bounds(Integer.MAX_VALUE, 200_000, Integer.MAX_VALUE, Integer.MAX_VALUE);

  private static final int MOST_PLACES_ON_CONSOLE = 8;

  private final Explanation explanation;
  private final Options options;
  private final Screen screen;
  private final Bounds bounds;
  private final List<String> lines = new ArrayList<>();

  private ExplanationText(Explanation explanation, Options options, Screen screen) {
    this.explanation = explanation;
    this.options = options;
    this.screen = screen;
    bounds = screen.isConsole() ? ON_CONSOLE : IN_FILE;
  }

  public static List<String> of(Explanation explanation, Options options, Screen screen) {
    return new ExplanationText(explanation, options, screen).lines();
  }

  private List<String> lines() {
    Evidence evidence = explanation.evidence();
    add(explanation.verdict(), 4);
    lines.addAll(EvidenceText.input(evidence, screen));
    lines.addAll(EvidenceText.notes(evidence, screen));
    // Never wrapped, since scripts read this line.
    lines.add("derivations: " + Objects.requireNonNullElse(explanation.derivations(), "unknown"));
    if (!explanation.probabilities().isEmpty()) {
      lines.add("probability: " + explanation.probabilities().get(0));
      lines.add("most probable: " + explanation.probabilities().get(1));
    }
    addPreferred();
    if (options.listRules()) {
      addRules();
    }
    TableView table = evidence.table();
    if (table != null) {
      addTable(table);
      if (options.trace()) {
        heading("trace (T[i,j] holds the rules that derive terminals i to j):");
        addAtMost(
            new TraceText(table, explanation.chomsky(), screen).lines(bounds.trace()),
            bounds.trace());
      }
    }
    addDerivations();
    if (table != null) {
      addSentences(table);
    }
    return lines;
  }

  private void addPreferred() {
    Preference preference = explanation.preference();
    TreeView tree = explanation.evidence().tree();
    if (preference != null && tree != null) {
      heading("preferred tree:");
      lines.addAll(TreeText.of(tree, bounds.derivation(), screen));
      heading("preferred by " + preference.reason());
      lines.addAll(preference.comparison().text(screen));
    }
  }

  private void addRules() {
    if (explanation.rules().isEmpty()) {
      heading("the grammar in Chomsky normal form is too large to list here; cyk:cnf writes it");
    } else {
      heading("the grammar in Chomsky normal form:");
      explanation.rules().forEach(rule -> add("  " + rule, 6));
    }
  }

  private void addTable(TableView table) {
    TablePanels panels = new TablePanels(table, options.layout(), screen);
    List<String> whole = panels.lines();
    if (whole.size() > bounds.table()) {
      heading("table (" + TableLayout.BOTTOM.legend() + "):");
      lines.addAll(TableText.of(table, screen));
      add("  the table is too large for a console; " + describe(table) + " is in the files", 4);
    } else {
      heading("table (" + options.layout().legend() + "):");
      lines.addAll(whole);
      if (panels.isCut()) {
        add(
            "  a crowded cell shows the rules that could apply there, and +N for the others; the files have them all",
            4);
      }
    }
    if (table.size() < table.total()) {
      add("  -Dcyk.tableStart=N and -Dcyk.tableSize=N choose other terminals for the table", 4);
    }
  }

  private void addDerivations() {
    TreeView tree = explanation.evidence().tree();
    AmbiguityView ambiguity = explanation.ambiguity();
    LeftmostDerivation leftmost = explanation.leftmost();
    if (tree != null && explanation.preference() == null) {
      heading(ambiguity == null ? "derivation tree:" : "one derivation tree:");
      lines.addAll(TreeText.of(tree, bounds.derivation(), screen));
    }
    if (leftmost != null) {
      heading("leftmost derivation, " + Visible.count(leftmost.steps().size(), "step") + ":");
      addAtMost(LeftmostText.of(leftmost, screen), bounds.derivation());
    }
    if (ambiguity != null) {
      heading("the smallest part with two derivations:");
      lines.addAll(AmbiguityText.trees(ambiguity, screen));
    }
  }

  private void addSentences(TableView table) {
    List<Sentence> sentences = explanation.sentences();
    heading(
        "substrings in the language"
            + (table.size() < table.total() ? ", among " + terminals(table) : "")
            + (sentences.isEmpty() ? ": none" : ", with their first and last terminals:"));
    int width = 0;
    for (Sentence sentence : sentences.subList(0, Math.min(sentences.size(), bounds.sentences()))) {
      width = Math.max(width, Screen.columns(quoted(sentence)));
    }
    List<String> listed = new ArrayList<>();
    for (Sentence sentence : sentences) {
      listed.add(
          Screen.fit(
              "  " + Screen.pad(quoted(sentence), width) + "  " + places(sentence),
              screen.isConsole() ? screen.width() : Integer.MAX_VALUE));
    }
    addAtMost(listed, bounds.sentences());
  }

  private String quoted(Sentence sentence) {
    return screen.show(Visible.quoted(sentence.text()));
  }

  private String places(Sentence sentence) {
    List<Integer> starts = sentence.starts();
    int shown =
        Math.min(starts.size(), screen.isConsole() ? MOST_PLACES_ON_CONSOLE : starts.size());
    StringJoiner places = new StringJoiner(" ", "", shown < starts.size() ? " ..." : "");
    for (int start : starts.subList(0, shown)) {
      places.add("[" + (start + 1) + "," + (start + sentence.length()) + "]");
    }
    return places.toString();
  }

  private static String describe(TableView table) {
    return table.size() == table.total() ? "all of it" : "that of " + terminals(table);
  }

  private static String terminals(TableView table) {
    return "terminals " + (table.from() + 1) + " to " + (table.from() + table.size());
  }

  private void addAtMost(List<String> section, int most) {
    lines.addAll(section.subList(0, Math.min(most, section.size())));
    if (section.size() > most) {
      lines.add(screen.isConsole() ? "  ... this goes on in the files" : "  ... this goes on");
    }
  }

  private void heading(String text) {
    lines.add("");
    add(text, 4);
  }

  private void add(String line, int indent) {
    lines.addAll(screen.wrap(line, indent));
  }
}
