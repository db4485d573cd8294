package dev.cyk.tree;

import java.math.BigDecimal;
import java.math.MathContext;

/** A probability of any smallness, as its natural logarithm. */
public record Probability(double logarithm) {
  private static final MathContext SHOWN = new MathContext(6);

  /** With six significant digits: {@code 0.285}, {@code 1.5e-4000}. */
  @Override
  public String toString() {
    if (logarithm == Double.NEGATIVE_INFINITY) {
      return "0";
    }
    double decimal = logarithm / Math.log(10);
    long exponent = (long) Math.floor(decimal);
    BigDecimal digits = new BigDecimal(Math.pow(10, decimal - (double) exponent), SHOWN);
    if (digits.compareTo(BigDecimal.TEN) >= 0) {
      digits = BigDecimal.ONE;
      exponent++;
    }
    return Math.abs(exponent) <= SHOWN.getPrecision()
        ? digits.scaleByPowerOfTen((int) exponent).stripTrailingZeros().toPlainString()
        : digits.stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
