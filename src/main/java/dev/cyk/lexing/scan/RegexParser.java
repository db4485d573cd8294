package dev.cyk.lexing.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Finds the structure of a pattern that {@link Pattern} has already accepted. */
final class RegexParser {
  private static final String LINE_BREAK = "(?:\\r\\n|\\v)";

  private final String text;
  private int at;

  /** The inline flags in force, as text to put before a leaf. */
  private String flags = "";

  private boolean needsBacktracking;

  private RegexParser(String text) {
    this.text = text;
  }

  /** The structure, or null if only backtracking can match it, as with a back reference. */
  static @Nullable Regex parse(String pattern) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.startsWith("\\Q", i)) {
        int close = pattern.indexOf("\\E", i + 2);
        int end = close < 0 ? pattern.length() : close;
        pattern
            .substring(i + 2, end)
            .codePoints()
            .forEach(quoted -> plain.append("\\x{" + Integer.toHexString(quoted) + "}"));
        i = end + 1;
      } else if (pattern.charAt(i) != '\\') {
        plain.append(pattern.charAt(i));
      } else if ("123456789kGX".indexOf(pattern.charAt(++i)) >= 0) {
        return null;
      } else {
        plain.append(pattern.charAt(i) == 'R' ? LINE_BREAK : pattern.substring(i - 1, i + 1));
      }
    }
    RegexParser parser = new RegexParser(plain.toString());
    Regex regex = parser.choice();
    return parser.needsBacktracking ? null : regex;
  }

  private Regex choice() {
    List<Regex> alternatives = new ArrayList<>();
    do {
      List<Regex> items = new ArrayList<>();
      while (at < text.length() && "|)".indexOf(text.charAt(at)) < 0) {
        items.add(quantified(primary()));
      }
      alternatives.add(new Regex.Sequence(items));
    } while (take("|"));
    return new Regex.Choice(alternatives);
  }

  private Regex quantified(Regex item) {
    int min = 0;
    int max = Regex.Repeat.UNBOUNDED;
    if (take("+")) {
      min = 1;
    } else if (take("?")) {
      max = 1;
    } else if (take("{")) {
      String[] counts = through('}').split("[,}]", -1);
      min = Integer.parseInt(counts[0]);
      max = counts.length == 2 ? min : counts[1].isEmpty() ? max : Integer.parseInt(counts[1]);
    } else if (!take("*")) {
      return item;
    }
    Regex repeat = new Regex.Repeat(item, min, max, take("?"));
    if (!take("+")) {
      return repeat;
    }
    if (item instanceof Regex.Atom atom && max == Regex.Repeat.UNBOUNDED) {
      Pattern noMore = Pattern.compile("(?!" + atom.pattern().pattern() + ")");
      return new Regex.Sequence(List.of(repeat, new Regex.Assertion(noMore)));
    }
    return giveUp();
  }

  private Regex primary() {
    int start = at;
    if (take("(?=") || take("(?!") || take("(?<=") || take("(?<!")) {
      return new Regex.Assertion(shortestLeaf(start));
    } else if (take("(?>") || take("{") || take("\\b{") || take("\\0") || isSurrogateEscape()) {
      return giveUp();
    } else if (take("(")) {
      return group();
    }
    boolean assertion =
        take("^")
            || take("$")
            || (text.charAt(at) == '\\' && "bBAZz".indexOf(text.charAt(at + 1)) >= 0);
    at = text.offsetByCodePoints(start, 1);
    Pattern leaf = shortestLeaf(start);
    return assertion ? new Regex.Assertion(leaf) : new Regex.Atom(leaf);
  }

  private boolean isSurrogateEscape() {
    return text.startsWith("\\u", at)
        && Character.isSurrogate((char) Integer.parseInt(text, at + 2, at + 6, 16));
  }

  private Regex group() {
    String outer = flags;
    if (take("?<")) {
      through('>');
    } else if (take("?")) {
      int start = at;
      while (":)".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      String letters = text.substring(start, at);
      if (letters.contains("x") || letters.contains("c")) {
        return giveUp();
      }
      flags += letters.isEmpty() ? "" : "(?" + letters + ")";
      if (text.charAt(at++) == ')') {
        return new Regex.Sequence(List.of());
      }
    }
    Regex inside = choice();
    take(")");
    flags = outer;
    return inside;
  }

  /** An escape, class or look-around ends where it first is a pattern by itself. */
  private Pattern shortestLeaf(int start) {
    char close = text.charAt(start) == '[' ? ']' : text.charAt(start) == '(' ? ')' : 0;
    while (true) {
      if (close != 0) {
        through(close);
      }
      try {
        return Pattern.compile(flags + "(?:" + text.substring(start, at) + ")");
      } catch (PatternSyntaxException incomplete) {
        if (at == text.length()) {
          throw incomplete;
        }
        at = close == 0 ? text.offsetByCodePoints(at, 1) : at;
      }
    }
  }

  private Regex giveUp() {
    needsBacktracking = true;
    at = text.length();
    return new Regex.Sequence(List.of());
  }

  private String through(char last) {
    int start = at;
    int found = text.indexOf(last, at);
    at = found < 0 ? text.length() : found + 1;
    return text.substring(start, at);
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }
}
