package dev.cyk.goal.generate;

import dev.cyk.tree.Parse;
import org.jspecify.annotations.Nullable;

/** What a case must pass in its suite, besides getting its verdict from the grammar. */
interface Gate {
  /** Asks for nothing more. */
  Gate OPEN = new Gate() {};

  /** Why a text that derives would fail as an accept case; null if it would not. */
  default @Nullable String objection(String accepted) {
    return null;
  }

  /** Whether a text that does not derive makes a good reject case. */
  default boolean mayReject(String rejected) {
    return true;
  }

  /** The parse that {@code node} lines are held against; null if its text would fail. */
  default @Nullable Parse confirmed(Parse parse) {
    return parse;
  }
}
