package dev.cyk.goal.explain;

import dev.cyk.goal.explain.LeftmostDerivation.Step;
import dev.cyk.output.Screen;
import java.util.ArrayList;
import java.util.List;

/** A leftmost derivation as text: a form a line, beside the rule that made it. */
final class LeftmostText {
  private static final String ARROW = "  => ";

  private LeftmostText() {}

  static List<String> of(LeftmostDerivation derivation, Screen screen) {
    int ruleWidth = 0;
    for (Step step : derivation.steps()) {
      ruleWidth = Math.max(ruleWidth, Screen.columns(screen.show(step.alternative().toString())));
    }
    int room = screen.width() - ARROW.length() - 3;
    int formRoom = room - Math.min(ruleWidth, room / 3);
    List<String> forms =
        derivation.steps().stream().map(step -> form(step, formRoom, screen)).toList();
    int formWidth = forms.stream().mapToInt(Screen::columns).max().orElse(0);
    List<String> lines = new ArrayList<>();
    lines.add(" ".repeat(ARROW.length()) + Screen.fit(screen.show(derivation.start()), room));
    for (int i = 0; i < forms.size(); i++) {
      String rule = screen.show(derivation.steps().get(i).alternative().toString());
      lines.add(
          ARROW + Screen.pad(forms.get(i), formWidth + 3) + Screen.fit(rule, room - formWidth));
    }
    return lines;
  }

  /** A form that is too long keeps the place of the step in view. */
  private static String form(Step step, int room, Screen screen) {
    String rest = screen.show((step.fresh() + " " + step.after()).strip());
    String before =
        Screen.fitEnd(
            screen.show(step.before()), Math.max(room / 3, room - Screen.columns(rest) - 1));
    String form = (before + " " + rest).strip();
    return form.isEmpty() ? "(empty)" : Screen.fit(form, room);
  }
}
