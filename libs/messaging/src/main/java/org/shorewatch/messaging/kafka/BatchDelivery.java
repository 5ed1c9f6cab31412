package org.shorewatch.messaging.kafka;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.shorewatch.messaging.DeadLetter;
import org.shorewatch.messaging.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands one poll's records to a handler, and sets aside only those that can never be handled. */
final class BatchDelivery<T> {
  private static final Logger log = LoggerFactory.getLogger(BatchDelivery.class);
  private static final int TRIES = 3;
  private static final int KEPT_BYTES = 256 * 1024;
  private static final int KEPT_CAUSE_CHARS = 500;

  private final Inputs<T> inputs;
  private final String group;
  private final Consumer<List<T>> handler;
  private final Publisher publisher;

  BatchDelivery(Inputs<T> inputs, String group, Consumer<List<T>> handler, Publisher publisher) {
    this.inputs = inputs;
    this.group = group;
    this.handler = handler;
    this.publisher = publisher;
  }

  /** Throws only for an outage; the whole batch is then delivered again. */
  void deliver(List<ConsumerRecord<String, byte[]>> records) {
    List<ConsumerRecord<String, byte[]>> readable = new ArrayList<>();
    List<T> values = new ArrayList<>();
    for (var record : inputs.byTopic(records)) {
      if (record.value() == null && inputs.topicOf(record).isCompacted()) {
        continue;
      }
      try {
        values.add(inputs.decode(record));
        readable.add(record);
      } catch (UnusableRecord e) {
        setAside(record, e);
      }
    }
    if (values.isEmpty()) {
      return;
    }
    try {
      handler.accept(values);
    } catch (RuntimeException e) {
      rethrowOutage(e);
      for (int i = 0; i < values.size(); i++) {
        deliverAlone(readable.get(i), values.get(i));
      }
    }
  }

  private void deliverAlone(ConsumerRecord<String, byte[]> record, T value) {
    for (int attempt = 1; attempt <= TRIES; attempt++) {
      try {
        handler.accept(List.of(value));
        return;
      } catch (RuntimeException e) {
        rethrowOutage(e);
        if (attempt == TRIES) {
          setAside(record, e);
        }
      }
    }
  }

  private static void rethrowOutage(RuntimeException failure) {
    if (Failures.isOutage(failure)) {
      throw failure;
    }
  }

  private void setAside(ConsumerRecord<String, byte[]> record, RuntimeException failure) {
    log.error(
        "{} cannot use {}-{}@{}",
        group,
        record.topic(),
        record.partition(),
        record.offset(),
        failure);
    if (record.topic().equals(Topics.DEAD_LETTERS.name())) {
      return;
    }
    byte[] value = record.value() == null ? new byte[0] : record.value();
    String kept =
        Base64.getEncoder()
            .encodeToString(Arrays.copyOf(value, Math.min(value.length, KEPT_BYTES)));
    String cause =
        failure instanceof UnusableRecord
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    cause =
        cause
            .substring(0, Math.min(cause.length(), KEPT_CAUSE_CHARS))
            .replaceAll("\\p{Cntrl}", " ");
    publisher.sendAndWait(
        Topics.DEAD_LETTERS,
        new DeadLetter(
            record.topic(),
            record.partition(),
            record.offset(),
            group,
            cause,
            Instant.now(),
            kept));
  }
}
