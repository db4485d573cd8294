package dev.cyk.host.fork;

/** The parser refused its input in another way than by throwing. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The index of the code point where it did, or -1. */
  final int index;

  public Refusal(String message, int index) {
    super(message, null, false, false);
    this.index = index;
  }
}
