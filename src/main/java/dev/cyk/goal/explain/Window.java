package dev.cyk.goal.explain;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Visible;

/**
 * Which part of an input to make the table of.
 *
 * @param start its first terminal, from 1; 0 for around a rejection, or else the beginning
 * @param size the most terminals
 */
record Window(int start, int size) {
  /** The index of the first token, in an input of so many with this one in focus. */
  int from(int total, int focus) {
    if (start > total) {
      throw new DiagnosticException(
          null,
          "tableStart is " + start + ", but the input has " + Visible.count(total, "terminal"));
    }
    int afterFocus = Math.max(1, size / 4);
    return start > 0 ? start - 1 : Math.max(0, Math.min(total, focus + afterFocus) - size);
  }

  Window halved() {
    return new Window(start, size / 2);
  }
}
