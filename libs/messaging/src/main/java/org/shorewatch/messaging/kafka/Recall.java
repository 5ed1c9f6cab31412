package org.shorewatch.messaging.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Rebuilds a handler's memory when it takes over partitions, from the records that its group had
 * already handled.
 *
 * @param span how far back, from the last record handled
 * @param maxRecords for each partition; it bounds how long fresh records wait
 * @param rebuild gets those records, oldest first within each partition, and must publish nothing
 */
public record Recall<T>(Duration span, int maxRecords, Consumer<List<T>> rebuild) {
  private static final Logger log = LoggerFactory.getLogger(Recall.class);
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  void replay(Map<String, Object> config, Inputs<T> inputs, Map<TopicPartition, Long> committed) {
    List<T> values = new ArrayList<>();
    if (!committed.isEmpty()) {
      try (var consumer =
          new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer())) {
        committed.forEach(
            (partition, end) -> decodeRecent(inputs, before(consumer, partition, end), values));
      }
    }
    rebuild.accept(values);
  }

  private List<ConsumerRecord<String, byte[]>> before(
      KafkaConsumer<String, byte[]> consumer, TopicPartition partition, long end) {
    consumer.assign(List.of(partition));
    consumer.seek(partition, Math.max(0, end - maxRecords));
    List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
    Instant deadline = Instant.now().plus(PATIENCE);
    while (consumer.position(partition) < end && Instant.now().isBefore(deadline)) {
      consumer.poll(Duration.ofMillis(100)).records(partition).stream()
          .filter(record -> record.offset() < end)
          .forEach(records::add);
    }
    return records;
  }

  private void decodeRecent(
      Inputs<T> inputs, List<ConsumerRecord<String, byte[]>> records, List<T> values) {
    for (var record : records) {
      try {
        if (record.timestamp() >= records.get(records.size() - 1).timestamp() - span.toMillis()) {
          values.add(inputs.decode(record));
        }
      } catch (UnusableRecord e) {
        log.debug("Offset {} was set aside when first read", record.offset(), e);
      }
    }
  }
}
