package dev.cyk.lexing.scan;

import dev.cyk.text.Budget;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A suite's {@code ignore}: matched without backtracking wherever its syntax allows. */
public final class IgnorePattern implements Scanner.Factory {
  private final Pattern pattern;
  private final @Nullable RegexProgram program;

  public IgnorePattern(Pattern pattern) {
    this.pattern = pattern;
    Regex regex = RegexParser.parse(pattern.pattern());
    program = regex == null ? null : RegexProgram.compile(regex);
  }

  @Override
  public Scanner on(String text, Budget budget) {
    if (program != null) {
      return new RegexScanner(program, text, budget);
    }
    MeteredMatcher matcher = new MeteredMatcher(pattern, text, budget);
    return start -> Math.max(start, matcher.matchEnd(start));
  }
}
