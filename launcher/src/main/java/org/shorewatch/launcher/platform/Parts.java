package org.shorewatch.launcher.platform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Things that are started in stages, side by side within a stage, and stopped in reverse. */
final class Parts implements AutoCloseable {
  private static final Logger log = LoggerFactory.getLogger(Parts.class);

  private final Deque<List<AutoCloseable>> stages = new ArrayDeque<>();
  private volatile boolean closing;

  /**
   * Returns when all have started. Those that did are stopped by {@link #close} even if one fails.
   */
  synchronized void start(List<Callable<AutoCloseable>> starters)
      throws ExecutionException, InterruptedException {
    if (closing) {
      throw new InterruptedException("Stopped while starting");
    }
    List<AutoCloseable> started = new ArrayList<>();
    stages.push(started);
    ExecutionException failure = null;
    for (Future<AutoCloseable> part : runAll(starters)) {
      try {
        started.add(part.get());
      } catch (ExecutionException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void close() {
    closing = true;
    synchronized (this) {
      try {
        while (!stages.isEmpty()) {
          runAll(stages.pop().stream().map(part -> Executors.callable(() -> stop(part))).toList());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void stop(AutoCloseable part) {
    try {
      part.close();
    } catch (Exception e) {
      log.error("A part did not stop cleanly", e);
    }
  }

  private static <T> List<Future<T>> runAll(List<Callable<T>> tasks) throws InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      return threads.invokeAll(tasks);
    } finally {
      threads.shutdown();
    }
  }
}
