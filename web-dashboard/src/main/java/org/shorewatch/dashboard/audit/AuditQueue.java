package org.shorewatch.dashboard.audit;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.access.AuditRecord;
import org.shorewatch.messaging.kafka.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.annotation.Scheduled;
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

  private final BlockingQueue<AuditRecord> waiting = new LinkedBlockingQueue<>(CAPACITY);
  private final Publisher publisher;
  private final AuditLog stored;

  AuditQueue(Publisher publisher, AuditLog stored) {
    this.publisher = publisher;
    this.stored = stored;
  }

  void add(AuditRecord record) {
    if (!waiting.offer(record)) {
      writeToLog(record);
    }
  }

  @Scheduled(fixedDelay = 50)
  void deliver() {
    List<AuditRecord> batch = waiting.stream().limit(BATCH).toList();
    if (!batch.isEmpty() && (published(batch) || storedDirectly(batch))) {
      batch.forEach(waiting::remove);
    }
  }

  private boolean published(List<AuditRecord> batch) {
    try {
      // The first goes alone: without a broker, each send may block for a minute.
      publisher.sendAndWait(Topics.AUDIT, batch.get(0));
      Publisher.await(
          batch.stream().skip(1).map(record -> publisher.send(Topics.AUDIT, record)).toList());
      return true;
    } catch (RuntimeException e) {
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
    List<AuditRecord> rest = List.copyOf(waiting);
    if (!rest.isEmpty() && !storedDirectly(rest)) {
      rest.forEach(AuditQueue::writeToLog);
    }
  }

  private static void writeToLog(AuditRecord record) {
    log.error("This audit record could not be stored: {}", Json.write(record));
  }
}
