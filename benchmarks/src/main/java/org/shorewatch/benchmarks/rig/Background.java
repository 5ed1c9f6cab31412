package org.shorewatch.benchmarks.rig;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Threads and waiting, for code that drives a platform from outside. */
public final class Background {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** Work that ends when its socket is closed or its thread is interrupted. */
  public interface Work {
    void run() throws IOException, InterruptedException;
  }

  private Background() {}

  public static Thread start(String name, Work work) {
    var thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException | InterruptedException ended) {
                Thread.currentThread().interrupt();
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** A condition that throws counts as not yet true. */
  public static void await(String what, Callable<Boolean> condition) throws InterruptedException {
    if (!comesTrue(PATIENCE, condition)) {
      throw new IllegalStateException("Gave up waiting for " + what);
    }
  }

  public static boolean comesTrue(Duration patience, Callable<Boolean> condition)
      throws InterruptedException {
    Instant deadline = Instant.now().plus(patience);
    while (!holds(condition)) {
      if (Instant.now().isAfter(deadline)) {
        return false;
      }
      Thread.sleep(200);
    }
    return true;
  }

  private static boolean holds(Callable<Boolean> condition) throws InterruptedException {
    try {
      return condition.call();
    } catch (InterruptedException e) {
      throw e;
    } catch (Exception notYet) {
      return false;
    }
  }
}
