package dev.cyk.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where files come from: the disk, or another revision of the same paths. */
public interface FileStore {
  FileStore DISK =
      new FileStore() {
        @Override
        public boolean isFile(Path path) {
          return Files.isRegularFile(path);
        }

        @Override
        public long size(Path path) throws IOException {
          return Files.size(path);
        }

        @Override
        public byte[] read(Path path) throws IOException {
          return Files.readAllBytes(path);
        }
      };

  boolean isFile(Path path);

  long size(Path path) throws IOException;

  byte[] read(Path path) throws IOException;
}
