package dev.cyk.run;

import dev.cyk.text.DiagnosticException;
import dev.cyk.text.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered jobs on a fixed number of threads. A job may start jobs of its own, and threads
 * that run out of work at one level take it up at the other.
 */
public final class Workers {
  /** Expressions are walked by recursion, to a depth that users can raise. Unused stack is free. */
  private static final long STACK_BYTES = 256L << 20;

  private final Semaphore spare;

  public Workers(int threads) {
    spare = new Semaphore(threads - 1);
  }

  /** As many threads as there are processors, if the heap has room for a large case on each. */
  public static int threadsFor(Limits limits) {
    Runtime runtime = Runtime.getRuntime();
    long fitting = (runtime.maxMemory() >> 20) / (3L * limits.memoryMegabytes());
    return (int) Math.max(1, Math.min(runtime.availableProcessors(), fitting));
  }

  /** Starts a thread with a stack that is large enough for any grammar within the limits. */
  public static Thread start(Runnable work) {
    Thread thread = new Thread(null, work, "cyk", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** The result of the job for each number below the count, in order. */
  public <T> List<T> map(int count, IntFunction<T> job) {
    Batch<T> batch = new Batch<>(count, job);
    batch.work();
    return batch.results();
  }

  /** Starts a job if a thread is spare, and otherwise leaves it until its result is asked for. */
  public <T> SideJob<T> beside(Supplier<T> job) {
    FutureTask<T> task = new FutureTask<>(job::get);
    if (!spare.tryAcquire()) {
      return new SideJob<>(task, null);
    }
    FutureTask<Boolean> helper = new FutureTask<>(() -> asHelper(task), true);
    start(helper);
    return new SideJob<>(task, helper);
  }

  /** A job that may be running on another thread. To close it waits until it is not. */
  public final class SideJob<T> implements AutoCloseable {
    private final FutureTask<T> task;
    private final @Nullable Future<Boolean> helper;

    private SideJob(FutureTask<T> task, @Nullable Future<Boolean> helper) {
      this.task = task;
      this.helper = helper;
    }

    /** Its result, or what it threw. */
    public T get() {
      close();
      task.run();
      return join(task);
    }

    @Override
    public void close() {
      if (helper != null && !helper.isDone()) {
        awaitAll(new ArrayDeque<>(List.of(helper)));
      }
    }
  }

  private void asHelper(Runnable work) {
    try {
      work.run();
    } finally {
      spare.release();
    }
  }

  /** This thread only waits from here on, so another may work in its place. */
  private void awaitAll(Queue<Future<Boolean>> helpers) {
    spare.release();
    try {
      for (Future<Boolean> helper = helpers.poll(); helper != null; helper = helpers.poll()) {
        join(helper);
      }
    } finally {
      spare.acquireUninterruptibly();
    }
  }

  private final class Batch<T> {
    private final IntFunction<T> job;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final Queue<Future<Boolean>> helpers = new ConcurrentLinkedQueue<>();

    Batch(int count, IntFunction<T> job) {
      this.job = job;
      results = new AtomicReferenceArray<>(count);
    }

    void work() {
      for (int index = next.getAndIncrement();
          index < results.length();
          index = next.getAndIncrement()) {
        if (index + 1 < results.length() && spare.tryAcquire()) {
          FutureTask<Boolean> helper = new FutureTask<>(() -> asHelper(this::work), true);
          helpers.add(helper);
          start(helper);
        }
        results.set(index, job.apply(index));
      }
    }

    List<T> results() {
      if (!helpers.isEmpty()) {
        awaitAll(helpers);
      }
      List<T> all = new ArrayList<>(results.length());
      for (int index = 0; index < results.length(); index++) {
        all.add(results.get(index));
      }
      return all;
    }
  }

  static DiagnosticException interrupted() {
    Thread.currentThread().interrupt();
    return new DiagnosticException(null, "interrupted");
  }

  /** Waits for a task, and throws what it threw. */
  public static <T> T join(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }
}
