package dev.cyk.evidence;

import dev.cyk.output.Screen;
import dev.cyk.tree.TreeText;
import java.util.ArrayList;
import java.util.List;

/** An ambiguity as text: the stretch that has it, and two trees side by side. */
public final class AmbiguityText {
  private static final int MOST_LINES_ON_CONSOLE = 30;
  private static final int WIDEST = 160;

  private AmbiguityText() {}

  /** For a case that fails by it. */
  public static List<String> of(AmbiguityView ambiguity, Screen screen) {
    List<String> lines = trees(ambiguity, screen);
    lines.add("");
    lines.add("  help: if this is known, write the case as 'accept ambiguous:' in a .cases file");
    return lines;
  }

  public static List<String> trees(AmbiguityView ambiguity, Screen screen) {
    List<String> lines =
        new ArrayList<>(EvidenceText.marked(ambiguity.excerpt(), ambiguity.difference(), screen));
    lines.add("");
    Screen half =
        new Screen(
            (Math.min(screen.width(), WIDEST) - 3) / 2, screen.charset(), screen.isConsole());
    int most = screen.isConsole() ? MOST_LINES_ON_CONSOLE : Integer.MAX_VALUE;
    List<String> left = TreeText.of(ambiguity.first(), most, half);
    List<String> right = TreeText.of(ambiguity.second(), most, half);
    int width = left.stream().mapToInt(Screen::columns).max().orElse(0);
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      lines.add(
          Screen.pad(i < left.size() ? left.get(i) : "", width)
              + "  |"
              + (i < right.size() ? right.get(i) : ""));
    }
    return lines;
  }
}
