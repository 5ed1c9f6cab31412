package org.shorewatch.messaging.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topic;
import tools.jackson.core.JacksonException;

/** Records are JSON, with the schema's version in a header; no header means version 1. */
final class RecordCodec {
  private static final String VERSION = "version";
  private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,8}");

  private final SiteSignatures signatures;

  RecordCodec(SiteSignatures signatures) {
    this.signatures = signatures;
  }

  /** Builds the topic's JSON reader and writer now, so that its first record does not wait. */
  void prepare(Topic<?> topic) {
    var unusedReader = Json.MAPPER.readerFor(topic.type());
    var unusedWriter = Json.MAPPER.writerFor(topic.type());
  }

  <T> ProducerRecord<String, byte[]> encode(Topic<T> topic, T value) {
    var record =
        new ProducerRecord<>(
            topic.name(), topic.key().apply(value), Json.MAPPER.writeValueAsBytes(value));
    record.headers().add(VERSION, Integer.toString(topic.version()).getBytes(UTF_8));
    if (topic.site() != null) {
      signatures.sign(topic.site().apply(value), record);
    }
    return record;
  }

  <T> T decode(Topic<T> topic, ConsumerRecord<String, byte[]> record) {
    requireKnownVersion(topic, record);
    byte[] json = record.value();
    if (json == null) {
      throw new UnusableRecord("it has no value");
    }
    if (json.length > topic.maxBytes()) {
      throw new UnusableRecord(
          "it has " + json.length + " bytes, over the limit of " + topic.maxBytes());
    }
    T value;
    try {
      value = Json.MAPPER.readValue(json, topic.type());
    } catch (JacksonException e) {
      throw new UnusableRecord("it is malformed: " + e.getOriginalMessage());
    }
    if (value == null) {
      throw new UnusableRecord("its value is null");
    }
    RequiredFields.firstMissing(value)
        .ifPresent(
            field -> {
              throw new UnusableRecord("it lacks the field " + field);
            });
    if (topic.site() != null) {
      signatures.verify(topic.site().apply(value), record);
    }
    return value;
  }

  private static void requireKnownVersion(Topic<?> topic, ConsumerRecord<String, byte[]> record) {
    Header header = record.headers().lastHeader(VERSION);
    String version =
        header == null || header.value() == null ? "1" : new String(header.value(), UTF_8);
    if (!NUMBER.matcher(version).matches() || Integer.parseInt(version) > topic.version()) {
      throw new UnusableRecord(
          "its version is " + version + ", and this release reads up to " + topic.version());
    }
  }
}
