package dev.cyk.fuzz;

import java.util.Locale;

/** Jazzer's way into a {@link Trial}. */
public final class FuzzTarget {
  private static Trial trial;

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] arguments) {
    trial = Trial.valueOf(arguments[0].toUpperCase(Locale.ROOT));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    trial.log(input);
  }
}
