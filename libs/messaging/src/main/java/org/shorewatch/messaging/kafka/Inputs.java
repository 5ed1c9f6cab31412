package org.shorewatch.messaging.kafka;

import java.util.Comparator;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.shorewatch.messaging.Topic;

/** The topics that one handler reads. */
record Inputs<T>(List<Topic<? extends T>> topics, RecordCodec codec) {
  List<String> names() {
    return topics.stream().map(Topic::name).toList();
  }

  Topic<? extends T> topicOf(ConsumerRecord<String, byte[]> record) {
    return topics.stream()
        .filter(topic -> topic.name().equals(record.topic()))
        .findFirst()
        .orElseThrow();
  }

  /** Each partition's records keep their order. */
  List<ConsumerRecord<String, byte[]>> byTopic(List<ConsumerRecord<String, byte[]>> records) {
    List<String> names = names();
    return records.stream()
        .sorted(Comparator.comparingInt(record -> names.indexOf(record.topic())))
        .toList();
  }

  T decode(ConsumerRecord<String, byte[]> record) {
    return codec.decode(topicOf(record), record);
  }
}
