package dev.cyk.lexing;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first needed. Threads that race may each compute it. */
final class Lazy<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  T get() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
