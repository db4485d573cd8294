package dev.cyk.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.FileNames;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes a file whole or not at all, so an interrupted build leaves no half of one. */
public final class OutputFile {
  /** What to write. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Writes UTF-8, or throws a {@link DiagnosticException}. */
  public static void write(Path file, Content content) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    // A dot file, so that one left by a killed build is never taken for a case.
    Path partial =
        folder.resolve(
            ".cyk-"
                + Long.toHexString(System.nanoTime())
                + "-"
                + Thread.currentThread().getId()
                + ".part");
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (Writer out = Files.newBufferedWriter(partial, UTF_8, StandardOpenOption.CREATE_NEW)) {
          content.writeTo(out);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new DiagnosticException(null, "cannot write " + FileNames.text(file) + ": " + reason);
    }
  }
}
