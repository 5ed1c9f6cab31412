package org.shorewatch.dashboard.audit;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.access.AuditRecord;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.service.Chore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Takes audit records without making a request wait. They go to Kafka, or else straight to the
 * database. With both down they wait here, and the service's log is the last resort.
 */
@Component
final class AuditQueue implements DisposableBean {
  private static final Logger log = LoggerFactory.getLogger(AuditQueue.class);
  private static final int CAPACITY = 20_000;
  private static final int BATCH = 500;
  private static final int PATIENCE_SECONDS = 2;

  private final BlockingQueue<AuditRecord> waiting = new LinkedBlockingQueue<>(CAPACITY);
  private final Publisher publisher;
  private final AuditLog stored;
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(new CustomizableThreadFactory("audit-"));
  private final Chore delivering = new Chore("audit-queue", this::deliver);
  private Future<?> sending = CompletableFuture.completedFuture(true);

  AuditQueue(Publisher publisher, AuditLog stored) {
    this.publisher = publisher;
    this.stored = stored;
  }

  void add(AuditRecord record) {
    if (!waiting.offer(record)) {
      writeToLog(record);
    }
    delivering.ask();
  }

  @Scheduled(fixedDelay = 1000)
  void tryAgain() {
    if (!waiting.isEmpty()) {
      delivering.ask();
    }
  }

  private void deliver() {
    List<AuditRecord> batch = waiting.stream().limit(BATCH).toList();
    if (!batch.isEmpty() && (published(batch) || storedDirectly(batch))) {
      batch.forEach(waiting::remove);
      tryAgain();
    }
  }

  /** On a thread of its own, because without a broker a send may block for a minute. */
  private boolean published(List<AuditRecord> batch) {
    if (!sending.isDone()) {
      return false;
    }
    sending =
        sender.submit(
            () ->
                Publisher.await(
                    batch.stream().map(record -> publisher.send(Topics.AUDIT, record)).toList()));
    try {
      sending.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException | TimeoutException e) {
      log.warn("Kafka did not take the audit records: {}", e.toString());
      return false;
    }
  }

  private boolean storedDirectly(List<AuditRecord> batch) {
    try {
      stored.append(batch);
      return true;
    } catch (RuntimeException e) {
      log.warn("The database did not take the audit records: {}", e.toString());
      return false;
    }
  }

  @Override
  public void destroy() {
    sender.shutdownNow();
    List<AuditRecord> rest = List.copyOf(waiting);
    if (!rest.isEmpty() && !storedDirectly(rest)) {
      rest.forEach(AuditQueue::writeToLog);
    }
  }

  private static void writeToLog(AuditRecord record) {
    log.error("This audit record could not be stored: {}", Json.write(record));
  }
}
