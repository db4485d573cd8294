package dev.cyk.goal.compare;

import dev.cyk.fixture.Place;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One cause, with its best witness.
 *
 * @param start the name of the start rule
 * @param known the semantic or pending case that shows this cause, if there is one
 */
record WitnessedCause(String start, Hearing witness, Blame.Cause cause, @Nullable Place known) {
  Divergence divergence() {
    return Objects.requireNonNull(witness.divergence());
  }
}
