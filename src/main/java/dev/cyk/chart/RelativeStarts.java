package dev.cyk.chart;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keys with their starts, each start given by its distance below one column. So it is the same
 * wherever in the stack it occurs.
 *
 * @param state the state whose slots the keys are, or null if they are symbols
 * @param entries each a key in the high half and a distance in the low, sorted and distinct
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by content.
record RelativeStarts(@Nullable State state, long[] entries) {
  /** More starts than these are the mark of a dense table, where nothing recurs. */
  private static final int MOST = 64;

  /** A column's slots, or null if they have too many starts. */
  static @Nullable RelativeStarts of(Columns columns, int column) {
    State state = columns.states[column];
    Builder starts = new Builder(column);
    for (int slot = 0; slot < state.items.length; slot++) {
      int end = columns.firstPair(column, slot + 1);
      for (int pair = columns.firstPair(column, slot); pair < end; pair++) {
        starts.add(slot, columns.words[pair], columns.masks[pair]);
      }
    }
    return starts.build(state);
  }

  /** Symbols that start at this column or below, or null if they have too many starts. */
  static @Nullable RelativeStarts of(SymbolStarts symbols, int column) {
    Builder starts = new Builder(column);
    for (int i = 0; i < symbols.size; i++) {
      starts.add(symbols.symbols[i], symbols.words[i], symbols.masks[i]);
    }
    return starts.build(null);
  }

  /** Writes a column back, and drops all above it. */
  void writeTo(Columns columns, int column, StartTable scratch) {
    State slots = Objects.requireNonNull(state);
    scratch.clear();
    for (long entry : entries) {
      int start = column - (int) entry;
      scratch.row(slots.items[(int) (entry >>> 32)]).add(start >>> 6, 1L << start);
    }
    columns.write(column, slots, scratch);
  }

  /** Writes symbols back, in place of all that the list had. */
  void writeTo(SymbolStarts symbols, int column) {
    symbols.size = 0;
    for (long entry : entries) {
      int start = column - (int) entry;
      symbols.add((int) (entry >>> 32), start >>> 6, 1L << start);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RelativeStarts that
        && Arrays.equals(entries, that.entries)
        && (state == null ? that.state == null : that.state != null && state.isLike(that.state));
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(entries) + (state == null ? 0 : Long.hashCode(state.hash));
  }

  private static final class Builder {
    private final int column;
    private final long[] entries = new long[MOST];
    private int size;

    Builder(int column) {
      this.column = column;
    }

    void add(int key, int word, long mask) {
      for (long rest = mask; rest != 0 && size < MOST; rest ^= Long.highestOneBit(rest)) {
        entries[size++] = ((long) key << 32) | (column - StartTable.last(word, rest));
      }
    }

    @Nullable RelativeStarts build(@Nullable State state) {
      if (size == MOST) {
        return null;
      }
      Arrays.sort(entries, 0, size);
      int distinct = 0;
      for (int i = 0; i < size; i++) {
        if (i == 0 || entries[i] != entries[i - 1]) {
          entries[distinct++] = entries[i];
        }
      }
      return new RelativeStarts(state, Arrays.copyOf(entries, distinct));
    }
  }
}
