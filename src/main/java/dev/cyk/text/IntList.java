package dev.cyk.text;

import java.util.Arrays;

/** A growable list of ints, also used as a stack. */
public final class IntList {
  private static final int LEAST_ROOM = 8;

  private int[] values;
  private int size;

  public IntList() {
    this(LEAST_ROOM);
  }

  /** Starts with room for so many values. */
  public IntList(int room) {
    values = new int[Math.max(LEAST_ROOM, room)];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  /** The value at an index below {@link #size}. */
  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int pop() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
