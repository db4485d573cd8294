package dev.cyk.chart;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Values by number, computed on demand, all dropped when they grow too many. Thread-safe. */
abstract class BoundedCache<T> {
  private static final long MOST_BYTES = 16 << 20;

  private final long capacity;
  private final AtomicLong held = new AtomicLong();
  private volatile AtomicReferenceArray<@Nullable T> values;

  BoundedCache(int keys, long bytesEach) {
    capacity = Math.max(16, MOST_BYTES / bytesEach);
    values = new AtomicReferenceArray<>(keys);
  }

  abstract T compute(int key);

  final T get(int key) {
    T value = values.get(key);
    if (value == null) {
      value = compute(key);
      if (held.incrementAndGet() % capacity == 0) {
        values = new AtomicReferenceArray<>(values.length());
      }
      values.set(key, value);
    }
    return value;
  }
}
