package dev.cyk.lexing.scan;

import dev.cyk.text.Budget;
import dev.cyk.text.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Remembers from where a scan found nothing more, so that no later scan goes far the same way.
 * Without it, each {@code /*} of a text that closes no comment would be read to the end (Reps,
 * "Maximal-munch tokenization in linear time", 1998). Only one offset in each block is recorded.
 */
final class DeadEnds {
  private static final int BLOCK_BITS = 5;

  private final Budget budget;
  private final Map<Integer, BitSet> blocksByState = new HashMap<>();

  /** State and block at each checkpoint since the current scan last matched. */
  private final IntList trail = new IntList();

  private long bytes;

  DeadEnds(Budget budget) {
    this.budget = budget;
  }

  static boolean isCheckpoint(int previousOffset, int offset) {
    return previousOffset >> BLOCK_BITS != offset >> BLOCK_BITS;
  }

  /** Notes a state at a checkpoint, and tells whether going on from it may still give a match. */
  boolean pass(int state, int offset) {
    BitSet blocks = blocksByState.get(state);
    if (blocks != null && blocks.get(offset >> BLOCK_BITS)) {
      return false;
    }
    trail.add(state);
    trail.add(offset >> BLOCK_BITS);
    return true;
  }

  void matched() {
    trail.clear();
  }

  /** Ends a scan: all that it passed since its last match led nowhere. */
  void finish() {
    // A scan that fails within one block is as cheap to repeat as to look up.
    if (!trail.isEmpty() && trail.get(1) != trail.get(trail.size() - 1)) {
      for (int i = 0; i < trail.size(); i += 2) {
        BitSet blocks = blocksByState.computeIfAbsent(trail.get(i), state -> new BitSet(0));
        int before = blocks.size();
        blocks.set(trail.get(i + 1));
        bytes += (blocks.size() - before) / 8;
        budget.hold(bytes);
      }
    }
    trail.clear();
  }
}
