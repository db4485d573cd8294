package dev.cyk.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.text.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void anInterruptedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("g.cases"), "accept: old\n");

    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    out -> {
                      out.write("accept: ne");
                      out.flush();
                      assertThat(file).hasContent("accept: old\n");
                      throw new IOException("disk full");
                    }))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageEndingWith("g.cases: disk full");

    assertThat(file).hasContent("accept: old\n");
    assertThat(folder.toFile().list()).containsExactly("g.cases");
  }
}
