package dev.cyk.goal.explain;

import dev.cyk.chart.Acceptor;
import dev.cyk.chart.Cursor;
import dev.cyk.lexing.Tokens;
import dev.cyk.text.Budget;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A substring that is itself in the language.
 *
 * @param text cut short if it is long
 * @param length in tokens
 * @param starts the index of its first token, wherever it occurs
 */
record Sentence(String text, int length, List<Integer> starts) {
  private static final int LONGEST_TEXT = 60;

  /** A text's tokens, or the characters that they take, would be too much to keep for each. */
  private record Key(String text, int length, long fingerprint) {}

  /**
   * Those within a window, longest first. The table cannot tell: a start rule that ends in {@code
   * EOF} is only in cells at the end of the input.
   */
  static List<Sentence> within(Acceptor acceptor, Tokens tokens, int from, int to, Budget budget) {
    Map<Key, List<Integer>> starts = new LinkedHashMap<>();
    for (int start = from; start < to; start++) {
      try (Cursor cursor = acceptor.cursor(budget)) {
        long fingerprint = 0;
        for (int last = start; last < to && cursor.advance(tokens.terminal(last)); last++) {
          fingerprint = (fingerprint + tokens.terminal(last) + 1) * 0x9E3779B97F4A7C15L;
          if (cursor.canEnd()) {
            Key key = new Key(shortText(tokens, start, last), last + 1 - start, fingerprint);
            starts.computeIfAbsent(key, absent -> new ArrayList<>()).add(start);
          }
        }
      }
    }
    List<Sentence> sentences = new ArrayList<>();
    starts.forEach((key, where) -> sentences.add(new Sentence(key.text(), key.length(), where)));
    sentences.sort((a, b) -> b.length() - a.length());
    return sentences;
  }

  private static String shortText(Tokens tokens, int first, int last) {
    int start = tokens.start(first);
    int end = Math.min(tokens.end(last), start + 2 * LONGEST_TEXT + 2);
    return Visible.shortened(tokens.text().substring(start, Math.max(start, end)), LONGEST_TEXT);
  }
}
