package dev.cyk.goal.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cyk.run.Workers;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.FileNames;
import dev.cyk.text.FileStore;
import dev.cyk.text.Visible;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;

/**
 * The files of one commit, at the paths that they have in the work tree. No text of the user's is
 * ever an argument of git: revisions and paths go to its standard input.
 */
final class GitRevision implements FileStore {
  private static final String USE_FILE =
      "or give the earlier grammar as a file: -Dcyk.baseline=FILE";

  /** Whether git succeeded, its output with a char for each byte, and its first line of errors. */
  private record Output(boolean succeeded, String bytes, String errors) {
    String line() {
      return bytes.lines().findFirst().orElse("");
    }
  }

  private final String program;
  private final Path folder;
  private final Path top;
  private final String commit;
  private final Map<Path, Long> sizes = new HashMap<>();

  /**
   * Finds a revision, or throws a {@link DiagnosticException}.
   *
   * @param program the name of the git executable
   * @param folder any folder in the work tree
   */
  GitRevision(String program, Path folder, String revision) {
    this.program = program;
    this.folder = folder;
    String unknown = "the baseline " + Visible.quoted(revision) + " is not a file, and ";
    try {
      Output tree = git("", "rev-parse", "--show-cdup");
      if (!tree.succeeded) {
        throw new DiagnosticException(
            null,
            unknown + "git cannot read a repository here: " + tree.errors,
            "run in a clone of the project",
            USE_FILE);
      }
      top = folder.toRealPath().resolve(tree.line()).normalize();
      boolean wellFormed = revision.chars().noneMatch(Character::isISOControl);
      String found =
          wellFormed ? git(revision + "^{commit}\n", "cat-file", "--batch-check").line() : "";
      if (!found.matches("[0-9a-f]{40,64} commit [0-9]+")) {
        throw git("", "rev-parse", "--is-shallow-repository").line().equals("true")
            ? new DiagnosticException(
                null,
                unknown + "this shallow clone has no such revision",
                "fetch the history: git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*'",
                "in GitHub Actions, give actions/checkout 'fetch-depth: 0'; in GitLab CI, set GIT_DEPTH to 0")
            : new DiagnosticException(
                null,
                unknown + "git knows no such revision",
                "name one commit, such as HEAD, origin/main or a tag; if it is on a remote, run git fetch first",
                USE_FILE);
      }
      commit = found.substring(0, found.indexOf(' '));
    } catch (IOException e) {
      throw new DiagnosticException(
          null,
          unknown + "git cannot be run to look for such a revision",
          "install git and put it on the PATH",
          USE_FILE);
    }
  }

  /** The abbreviated name of the commit. */
  String shortName() {
    return commit.substring(0, 7);
  }

  /** The top folder of the work tree. */
  Path top() {
    return top;
  }

  @Override
  public boolean isFile(Path path) {
    try {
      return isOutside(path) ? DISK.isFile(path) : size(path) >= 0;
    } catch (IOException e) {
      throw new DiagnosticException(
          null, "git cannot read " + FileNames.text(path) + ": " + e.getMessage());
    }
  }

  /** The size of a file, or -1 if the commit has none there. */
  @Override
  public long size(Path path) throws IOException {
    if (isOutside(path)) {
      return DISK.size(path);
    }
    Long size = sizes.get(path);
    if (size == null) {
      String header = lookUp(path, "--batch-check").line();
      size =
          header.matches("[0-9a-f]+ blob [0-9]+")
              ? Long.parseLong(header.substring(header.lastIndexOf(' ') + 1))
              : -1;
      sizes.put(path, size);
    }
    return size;
  }

  @Override
  public byte[] read(Path path) throws IOException {
    if (isOutside(path)) {
      return DISK.read(path);
    }
    int size = Math.toIntExact(size(path));
    byte[] bytes = lookUp(path, "--batch").bytes.getBytes(StandardCharsets.ISO_8859_1);
    // The content stands between a line of header and a line feed.
    if (size < 0 || bytes.length <= size) {
      throw new NoSuchFileException(FileNames.text(path));
    }
    return Arrays.copyOfRange(bytes, bytes.length - 1 - size, bytes.length - 1);
  }

  /** A file outside the repository has no earlier version, so today's stands in for it. */
  private boolean isOutside(Path path) throws IOException {
    return !real(path).startsWith(top);
  }

  /** The path with links resolved as far as the top folder; below it they are the commit's. */
  private Path real(Path path) throws IOException {
    Path whole = path.toAbsolutePath().normalize();
    for (int count = 1; count < whole.getNameCount(); count++) {
      Path above = Objects.requireNonNull(whole.getRoot()).resolve(whole.subpath(0, count));
      if (Files.isDirectory(above) && above.toRealPath().startsWith(top)) {
        return above.toRealPath().resolve(above.relativize(whole));
      }
    }
    return whole;
  }

  private Output lookUp(Path path, String batch) throws IOException {
    String name =
        FileNames.text(real(path)).substring(FileNames.text(top).length()).replaceFirst("^/", "");
    Output output =
        git(
            name.contains("\n") ? "" : commit + ":" + name + "\n",
            "cat-file",
            batch,
            "--follow-symlinks");
    if (!output.succeeded) {
      throw new IOException(output.errors);
    }
    return output;
  }

  private Output git(String input, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("GIT_TERMINAL_PROMPT", "0");
    // A hook sets GIT_DIR alone, and git would then take this folder for the top one.
    if (!builder.environment().containsKey("GIT_WORK_TREE")) {
      builder.environment().remove("GIT_DIR");
    }
    Process process = builder.start();
    try {
      FutureTask<byte[]> errors = new FutureTask<>(() -> process.getErrorStream().readAllBytes());
      Workers.start(errors);
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      byte[] bytes = process.getInputStream().readAllBytes();
      String firstError = new String(Workers.join(errors), UTF_8).lines().findFirst().orElse("");
      return new Output(
          Workers.join(process.onExit()).exitValue() == 0,
          new String(bytes, StandardCharsets.ISO_8859_1),
          firstError.replaceFirst("^fatal: ", ""));
    } finally {
      process.destroy();
    }
  }
}
