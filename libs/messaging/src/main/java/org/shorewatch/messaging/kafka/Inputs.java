package org.shorewatch.messaging.kafka;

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

  T decode(ConsumerRecord<String, byte[]> record) {
    return codec.decode(topicOf(record), record);
  }
}
