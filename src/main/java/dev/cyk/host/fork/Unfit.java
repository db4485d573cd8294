package dev.cyk.host.fork;

import java.util.Arrays;
import java.util.List;

/** The parser cannot be run as it is configured, which says nothing about any input. */
public final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient List<String> lines;

  /** Takes the message, and then lines of help. */
  public Unfit(String... lines) {
    super(lines[0], null, false, false);
    this.lines = Arrays.asList(lines);
  }
}
