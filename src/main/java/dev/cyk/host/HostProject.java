package dev.cyk.host;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;

/** The project whose build is running. Nothing is resolved before it is asked for. */
public interface HostProject {
  HostProject NONE = List::of;

  /** The test classpath. */
  List<Path> classpath();

  /** Has something that holds the project's files open closed when the goal ends. */
  default void closeAtEnd(Closeable resource) {}

  /** The program that runs the project's classes: its toolchain's, or else Maven's own. */
  default Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }
}
