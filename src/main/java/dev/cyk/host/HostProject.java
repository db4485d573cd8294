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
}
