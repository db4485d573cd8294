package dev.cyk.notation.antlr;

import dev.cyk.text.Budget;
import java.util.Map;
import org.antlr.v4.runtime.atn.ArrayPredictionContext;
import org.antlr.v4.runtime.atn.PredictionContext;
import org.antlr.v4.runtime.atn.SingletonPredictionContext;
import org.antlr.v4.runtime.misc.DoubleKeyMap;
import org.jspecify.annotations.Nullable;

/**
 * In the place of ANTLR's cache of merged call stacks, this gives one object for all equal results.
 * ANTLR compares two equal graphs of stacks path by path, which can take hours, and no budget sees
 * it.
 */
final class StackMerger
    extends DoubleKeyMap<PredictionContext, PredictionContext, PredictionContext> {
  private static final int STEPS_PER_MERGE = 3;

  private final Map<PredictionContext, PredictionContext> results;
  private final boolean full;
  private final Budget budget;

  /** A merge first looks its operands up, in either order, and must not find them. */
  private int lookUpsToMiss;

  StackMerger(Map<PredictionContext, PredictionContext> results, boolean full, Budget budget) {
    this.results = results;
    this.full = full;
    this.budget = budget;
  }

  @Override
  public @Nullable PredictionContext get(PredictionContext a, PredictionContext b) {
    if (lookUpsToMiss > 0) {
      lookUpsToMiss--;
      return null;
    }
    PredictionContext known = super.get(a, b);
    if (known == null) {
      budget.spend(STEPS_PER_MERGE);
      lookUpsToMiss = 2;
      PredictionContext merged =
          a instanceof ArrayPredictionContext several
              ? PredictionContext.mergeArrays(several, (ArrayPredictionContext) b, !full, this)
              : PredictionContext.mergeSingletons(
                  (SingletonPredictionContext) a, (SingletonPredictionContext) b, !full, this);
      known = results.computeIfAbsent(merged, absent -> merged);
      put(a, b, known);
    }
    return known;
  }
}
