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
    put(
        file,
        partial -> {
          try (Writer out =
              Files.newBufferedWriter(partial, UTF_8, StandardOpenOption.CREATE_NEW)) {
            content.writeTo(out);
          }
        });
  }

  /** Gives a user's file other bytes. It keeps its permissions, and a link to it stays a link. */
  public static void replace(Path file, byte[] bytes) {
    try {
      Path real = file.toRealPath();
      if (!Files.isWritable(real)) {
        throw new AccessDeniedException(real.toString());
      }
      put(
          real,
          partial -> {
            Files.copy(real, partial, StandardCopyOption.COPY_ATTRIBUTES);
            Files.write(partial, bytes);
          });
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private interface Maker {
    void make(Path partial) throws IOException;
  }

  private static void put(Path file, Maker maker) {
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
        maker.make(partial);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static DiagnosticException unwritable(Path file, IOException e) {
    String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new DiagnosticException(null, "cannot write " + FileNames.text(file) + ": " + reason);
  }
}
