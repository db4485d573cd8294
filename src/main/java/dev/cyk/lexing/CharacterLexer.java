package dev.cyk.lexing;

import dev.cyk.grammar.IntSet;
import dev.cyk.text.Budget;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.List;

/** The characters mode: each code point is a terminal. */
public final class CharacterLexer implements Lexer {
  private final int endOfInput;

  /** For a grammar that does not speak of the end of the input. */
  public CharacterLexer() {
    this(-1);
  }

  CharacterLexer(int endOfInput) {
    this.endOfInput = endOfInput;
  }

  @Override
  public int endOfInput() {
    return endOfInput;
  }

  @Override
  public String modeName() {
    return "characters";
  }

  @Override
  public boolean readsCharacters() {
    return true;
  }

  @Override
  public Tokens tokenize(String text, Budget budget) {
    return Tokens.ofCodePoints(text);
  }

  @Override
  public List<String> describe(IntSet terminals) {
    if (terminals.equals(IntSet.of(EndOfInput.TERMINAL))) {
      return List.of(EndOfInput.NAME);
    }
    IntSet missing = IntSet.ALL_CODE_POINTS.minus(terminals);
    if (missing.isEmpty()) {
      return List.of("any character");
    }
    if (missing.size() < 0x1000 && missing.rangeCount() <= 8) {
      return List.of("any character but " + Visible.list(ranges(missing), "and"));
    }
    return ranges(terminals.intersection(IntSet.ALL_CODE_POINTS));
  }

  private static List<String> ranges(IntSet set) {
    List<String> names = new ArrayList<>();
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = set.first(range);
      int last = set.last(range);
      // Nobody sees the digits in '/'..'9', so a short range is cut where digits and letters end.
      for (int next = first + 1; last - first < 64 && next <= Math.min(last, 0x7F); next++) {
        if (Character.isLetterOrDigit(next) != Character.isLetterOrDigit(next - 1)) {
          name(first, next - 1, names);
          first = next;
        }
      }
      name(first, last, names);
    }
    return names;
  }

  /** Nobody knows what lies between '*' and '/', so short runs of punctuation are spelt out. */
  private static void name(int first, int last, List<String> names) {
    boolean alphanumeric = Character.isLetterOrDigit(first) && Character.isLetterOrDigit(last);
    if (last - first < (alphanumeric ? 3 : 6)) {
      for (int codePoint = first; codePoint <= last; codePoint++) {
        names.add(Visible.character(codePoint));
      }
    } else {
      names.add(Visible.character(first) + ".." + Visible.character(last));
    }
  }

  @Override
  public Lexicon lexicon() {
    return Lexicon.NONE;
  }
}
