package dev.cyk.suite;

import dev.cyk.analysis.Coverage;
import dev.cyk.text.Diagnostics;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a suite asks of its accept cases beyond their verdicts.
 *
 * @param coverage whether to measure coverage even if it has no minimum
 * @param minimumCoverage in percent, or null for no minimum
 */
public record Gates(
    boolean coverage, @Nullable BigDecimal minimumCoverage, boolean failOnAmbiguity) {
  public static final Gates NONE = new Gates(false, null, false);

  boolean measuresCoverage() {
    return coverage || minimumCoverage != null;
  }

  void check(Coverage measured, Diagnostics diagnostics) {
    if (minimumCoverage != null && !measured.reaches(minimumCoverage)) {
      diagnostics.error(
          null,
          "coverage is "
              + measured.percent()
              + "%, below the minimumCoverage of "
              + minimumCoverage.stripTrailingZeros().toPlainString()
              + "%",
          "add accept cases for what is not covered, or let cyk:generate write them");
    }
  }
}
