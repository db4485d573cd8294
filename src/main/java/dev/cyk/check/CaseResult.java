package dev.cyk.check;

import dev.cyk.evidence.Evidence;
import dev.cyk.evidence.Position;
import dev.cyk.fixture.Case;
import dev.cyk.text.Diagnostic;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of one case.
 *
 * @param mismatch why it failed, was skipped or has no verdict; null if it passed
 * @param evidence for a failure, unless the suite has too many to explain
 * @param diagnostics warnings, and for {@code ERROR} the errors
 */
public record CaseResult(
    Case subject,
    Status status,
    @Nullable Mismatch mismatch,
    @Nullable Evidence evidence,
    List<Diagnostic> diagnostics,
    long nanos) {

  /** An error is no verdict: the case could not be read, or went over a limit. */
  public enum Status {
    PASSED,
    FAILED,
    SKIPPED,
    ERROR
  }

  CaseResult with(Mismatch explained, Evidence found) {
    return new CaseResult(subject, status, explained, found, diagnostics, nanos);
  }

  /** The same, with other diagnostics. */
  public CaseResult saying(List<Diagnostic> others) {
    return new CaseResult(subject, status, mismatch, evidence, others, nanos);
  }

  /** Whether it fails the build. */
  public boolean isProblem() {
    return status == Status.FAILED || status == Status.ERROR;
  }

  /** The line of the case's file to point at: in a file that is one case, where it fails. */
  public int line() {
    return positionInFile().map(Position::line).orElse(subject.place().line());
  }

  /** {@code file:line: message}, with the column too inside a file that is one case. */
  public String headline() {
    boolean unplaced = subject.text() != null && subject.place().line() == 0;
    String detail =
        positionInFile()
            .map(at -> ":" + at.line() + ":" + at.column())
            .orElse(unplaced ? ", " + subject.name() : "");
    return subject.place() + detail + ": " + (mismatch == null ? "" : mismatch.headline());
  }

  private Optional<Position> positionInFile() {
    return subject.text() == null && evidence != null && evidence.rejection() != null
        ? Optional.of(evidence.excerpt().position())
        : Optional.empty();
  }
}
