package dev.cyk.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cyk.text.DiagnosticException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private final AtomicInteger runs = new AtomicInteger();

  @Test
  void withNoSpareThreadASideJobRunsOnlyIfAskedFor() {
    Workers workers = new Workers(1);
    workers.beside(runs::incrementAndGet).close();
    assertThat(runs).hasValue(0);

    Workers.SideJob<Integer> job = workers.beside(runs::incrementAndGet);
    assertThat(List.of(job.get(), job.get())).containsExactly(1, 1);
  }

  @Test
  void aSideJobStartsAtOnceAndGivesItsThreadBack() throws InterruptedException {
    Workers workers = new Workers(2);
    for (int round = 1; round <= 3; round++) {
      CountDownLatch started = new CountDownLatch(1);
      Workers.SideJob<Integer> job =
          workers.beside(
              () -> {
                started.countDown();
                return runs.incrementAndGet();
              });
      started.await();
      job.close();
      assertThat(runs).hasValue(round);
    }
  }

  @Test
  void aSideJobThrowsWhereItsResultIsAskedFor() {
    Workers.SideJob<Integer> job =
        new Workers(2)
            .beside(
                () -> {
                  throw new DiagnosticException(null, "no base");
                });
    job.close();

    assertThatThrownBy(job::get)
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("no base");
  }
}
