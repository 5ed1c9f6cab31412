package org.shorewatch.service;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Work on a thread of its own, which starts again after each time that it is asked for. */
public final class Chore {
  private final Executor thread;
  private final Runnable work;

  public Chore(String name, Runnable work) {
    this.work = work;
    var threads = new CustomizableThreadFactory(name + "-");
    threads.setDaemon(true);
    thread =
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(1),
            threads,
            new ThreadPoolExecutor.DiscardPolicy());
  }

  /** Never waits. Requests that come while it works are met by one further run. */
  public void ask() {
    thread.execute(work);
  }
}
