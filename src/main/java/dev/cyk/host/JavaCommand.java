package dev.cyk.host;

import dev.cyk.host.fork.ForkMain;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The command that starts a fork. Closing it deletes the file that it may need. */
final class JavaCommand implements AutoCloseable {
  /** Windows takes 32,767 characters in a command. */
  private static final int LONGEST_CLASSPATH = 24_000;

  private final ProcessBuilder builder;
  private @Nullable Path manifestJar;

  /** The options come last, so they override. */
  JavaCommand(HostProject project, Path folder, List<String> options) throws IOException {
    List<Path> classpath = new ArrayList<>(project.classpath());
    String classes = joined(classpath.stream().filter(Files::isDirectory).limit(2).toList());
    classpath.add(plugin());
    List<String> command =
        new ArrayList<>(
            List.of(
                project.java().toString(),
                "-ea",
                "-Xmx1g",
                // Or a message would depend on how often its exception has been thrown.
                "-XX:-OmitStackTraceInFastThrow",
                "-XX:-UsePerfData",
                "-Dbasedir=" + folder,
                "-Dcyk.classes=" + classes));
    command.addAll(options);
    command.addAll(List.of("-cp", shortened(classpath), ForkMain.class.getName()));
    builder = new ProcessBuilder(command).directory(folder.toFile());
  }

  ForkProcess start() throws IOException {
    return new ForkProcess(builder);
  }

  @Override
  public void close() {
    if (manifestJar != null) {
      manifestJar.toFile().delete();
    }
  }

  private String shortened(List<Path> classpath) throws IOException {
    String whole = joined(classpath);
    if (whole.length() <= LONGEST_CLASSPATH) {
      return whole;
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            joined(classpath, entry -> entry.toUri().toASCIIString(), " "));
    manifestJar = Files.createTempFile("cyk-classpath", ".jar");
    manifestJar.toFile().deleteOnExit();
    new JarOutputStream(Files.newOutputStream(manifestJar), manifest).close();
    return manifestJar.toString();
  }

  private static String joined(List<Path> paths) {
    return joined(paths, path -> path.toAbsolutePath().toString(), File.pathSeparator);
  }

  private static String joined(List<Path> paths, Function<Path, String> form, String between) {
    return paths.stream().map(form).collect(Collectors.joining(between));
  }

  /** The plugin's own classes, without the libraries that it uses. */
  private static Path plugin() throws IOException {
    try {
      return Path.of(ForkMain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
