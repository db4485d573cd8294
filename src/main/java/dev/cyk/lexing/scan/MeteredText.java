package dev.cyk.lexing.scan;

import dev.cyk.text.Budget;

/** A text that charges for each look at it, which bounds what Java's matcher does with it. */
public record MeteredText(String text, Budget budget) implements CharSequence {
  @Override
  public char charAt(int index) {
    budget.spend(1);
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
