package dev.cyk.notation.writer;

import java.util.List;

/** Lays rules out, with as many alternatives on a line as fit. */
final class RuleLines {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private final String arrow;

  RuleLines(String arrow) {
    this.arrow = arrow;
  }

  void line(String line) {
    text.append(line).append('\n');
  }

  void rule(String name, List<String> alternatives) {
    int lineStart = text.length();
    text.append(name).append(' ').append(arrow).append(' ').append(alternatives.get(0));
    for (String alternative : alternatives.subList(1, alternatives.size())) {
      if (text.length() - lineStart + alternative.length() + 3 > WIDTH) {
        lineStart = text.append('\n').length();
        text.append(' ');
      }
      text.append(" | ").append(alternative);
    }
    text.append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
