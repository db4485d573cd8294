package dev.cyk.lexing.scan;

import dev.cyk.text.Budget;

/** Finds matches in one text. All its calls together take time linear in that text. */
public interface Scanner {
  /** Makes a scanner for each text. Thread-safe, unlike the scanners. */
  interface Factory {
    Scanner on(String text, Budget budget);
  }

  /** The end of the match that starts at an offset, or that offset if there is none. */
  int end(int start);
}
