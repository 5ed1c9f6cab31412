package org.shorewatch.dashboard.events;

import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/**
 * Hands a batch to each stream that has finished writing its last one. It has one thread, which
 * never waits for a socket.
 */
final class Dispatcher implements AutoCloseable {
  private static final long HEARTBEAT_MS = 2000;

  /** Routine calls gather for this long, and a revocation is noticed within it. */
  private static final long ROUND_MS = 200;

  private final Map<Stream, MonoSink<byte[]>> waiting = new ConcurrentHashMap<>();
  private final AtomicBoolean woken = new AtomicBoolean();
  private final ScheduledThreadPoolExecutor thread;
  private final Supplier<Heartbeat> verdict;
  private final Clock clock;
  private long beatNumber;
  private byte[] beat = Frames.NONE;

  Dispatcher(Supplier<Heartbeat> verdict, Clock clock) {
    this.verdict = verdict;
    this.clock = clock;
    var threads = new CustomizableThreadFactory("events-");
    threads.setDaemon(true);
    thread = new ScheduledThreadPoolExecutor(1, threads, new ThreadPoolExecutor.DiscardPolicy());
    var unusedBeats =
        thread.scheduleWithFixedDelay(this::beat, 0, HEARTBEAT_MS, TimeUnit.MILLISECONDS);
    var unusedRounds =
        thread.scheduleWithFixedDelay(this::round, 0, ROUND_MS, TimeUnit.MILLISECONDS);
  }

  /** The stream's next batch, as soon as there is one. */
  Mono<byte[]> nextBatch(Stream stream) {
    return Mono.create(
        sink -> {
          waiting.put(stream, sink);
          sink.onCancel(() -> waiting.remove(stream, sink));
          thread.execute(() -> serve(stream));
        });
  }

  /** For an event that must not wait for the next round. */
  void wake() {
    if (!woken.getAndSet(true)) {
      thread.execute(this::round);
    }
  }

  private void beat() {
    beat = Frames.of(EventKind.HEARTBEAT, verdict.get());
    beatNumber++;
    round();
  }

  private void round() {
    woken.set(false);
    waiting.keySet().forEach(this::serve);
  }

  private void serve(Stream stream) {
    MonoSink<byte[]> sink = waiting.get(stream);
    if (sink == null) {
      return;
    }
    try {
      byte[] batch = stream.next(beatNumber, beat, clock.instant());
      if (batch.length > 0) {
        waiting.remove(stream);
        sink.success(batch);
      }
    } catch (RuntimeException e) {
      // That client reconnects. An exception that got out would stop the rounds for all.
      waiting.remove(stream);
      sink.error(e);
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
