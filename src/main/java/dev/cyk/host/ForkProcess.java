package dev.cyk.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.cyk.host.fork.Wire;
import dev.cyk.text.DiagnosticException;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** One forked JVM and its pipes. It ends when it is closed, or when Maven does. */
final class ForkProcess implements AutoCloseable {
  private static final int MOST_NOISE = 600;
  private static final int SECONDS_TO_END = 5;

  private final Process process;
  private final DataOutputStream requests;

  /** An empty reply stands for the end of the pipe. */
  private final BlockingQueue<List<String>> replies = new LinkedBlockingQueue<>();

  /** The first of what it printed besides replies, which says why a JVM does not start. */
  private final ByteArrayOutputStream noise = new ByteArrayOutputStream();

  private final Thread errorReader;
  private final Thread onShutdown = new Thread(this::kill);

  ForkProcess(ProcessBuilder command) throws IOException {
    process = command.start();
    Runtime.getRuntime().addShutdownHook(onShutdown);
    requests = new DataOutputStream(process.getOutputStream());
    errorReader = daemon(this::readErrors);
    daemon(this::readReplies);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void send(List<String> request) {
    try {
      Wire.write(request, requests);
      requests.flush();
    } catch (IOException ended) {
      // The reader is about to say so.
    }
  }

  /** The next reply: empty if the fork has ended, and null if none comes in time. */
  @Nullable List<String> receive(int seconds) {
    try {
      return replies.poll(seconds, SECONDS);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** The exit status of a fork that has ended. */
  int status() {
    try {
      return process.waitFor(SECONDS_TO_END, SECONDS) ? process.exitValue() : -1;
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** What a fork that has ended printed first. */
  String printed() {
    try {
      errorReader.join(1_000);
      return noise.toString(UTF_8).strip();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  @Override
  public void close() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // Then the hook runs, and finds nothing left to do.
    }
    status();
  }

  private void kill() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private void readReplies() {
    try (DataInputStream in = new DataInputStream(process.getInputStream())) {
      while (true) {
        for (long last = in.readLong(); last != Wire.MARK; ) {
          keep((int) (last >>> 56));
          last = (last << 8) | in.readUnsignedByte();
        }
        replies.add(Wire.read(in));
      }
    } catch (IOException ended) {
      replies.add(List.of());
    }
  }

  private void readErrors() {
    try (InputStream in = process.getErrorStream()) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        keep(next);
      }
    } catch (IOException ended) {
      // There is no more to keep.
    }
  }

  private void keep(int printed) {
    if (noise.size() < MOST_NOISE) {
      noise.write(printed);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "cyk-fork");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static DiagnosticException interrupted() {
    Thread.currentThread().interrupt();
    return new DiagnosticException(null, "interrupted");
  }
}
