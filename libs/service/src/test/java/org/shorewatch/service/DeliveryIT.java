package org.shorewatch.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.DeadLetter;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.SelfTestPassed;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Recall;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.testing.TestCalls;
import org.shorewatch.testing.TestServers;
import org.springframework.jdbc.UncategorizedSQLException;

/** The delivery rules that every service relies on. */
class DeliveryIT {
  private final Subscriptions subscriptions = subscriptions();

  DeliveryIT() throws Exception {}

  @AfterEach
  void stop() {
    subscriptions.close();
  }

  @Test
  void unusableRecordsAreSetAsideWithTheirCauseAndBlockNothing() throws Exception {
    List<DeadLetter> letters = TestServers.recordsOf(Topics.DEAD_LETTERS);
    List<String> handled = new CopyOnWriteArrayList<>();
    String good = Json.write(burst("Good"));
    try (var producer =
        new KafkaProducer<>(
            Map.<String, Object>of("bootstrap.servers", TestServers.kafka()),
            new StringSerializer(),
            new StringSerializer())) {
      var future = new ProducerRecord<>("dsc.bursts", "key", good);
      future.headers().add("version", "2".getBytes(UTF_8));
      producer.send(future).get();
      for (String value :
          List.of(
              "{not json",
              "null",
              good.replace("\"site\"", "\"place\""),
              " ".repeat(40_000) + good,
              Json.write(burst("Poison")),
              good)) {
        producer.send(new ProducerRecord<>("dsc.bursts", "key", value)).get();
      }
    }

    subscriptions.consume(
        Topics.DSC_BURSTS,
        "strict",
        burst -> {
          if (burst.site().equals("Poison")) {
            throw new ArithmeticException("a bug");
          }
          handled.add(burst.site());
        });
    subscriptions.start();

    await().until(() -> letters.size() == 6 && !handled.isEmpty());
    assertThat(handled).containsExactly("Good");
    assertThat(letters)
        .map(DeadLetter::cause)
        .satisfiesExactly(
            cause -> assertThat(cause).contains("version is 2"),
            cause -> assertThat(cause).contains("malformed"),
            cause -> assertThat(cause).contains("null"),
            cause -> assertThat(cause).contains("lacks the field site"),
            cause -> assertThat(cause).contains("over the limit"),
            cause -> assertThat(cause).contains("a bug"));
    assertThat(Base64.getDecoder().decode(letters.get(1).valueBase64()))
        .asString(UTF_8)
        .isEqualTo("{not json");
  }

  @Test
  void anOutageIsRetriedForLongerThanAFaultAndSetsNothingAside() throws Exception {
    List<DeadLetter> letters = TestServers.recordsOf(Topics.DEAD_LETTERS);
    var tries = new AtomicInteger();
    TestServers.publisher()
        .sendAndWait(
            Topics.TRANSMIT_REPORTS, new TransmitReport("order", "Site", Instant.now(), null));

    subscriptions.consume(
        Topics.TRANSMIT_REPORTS,
        "patient",
        report -> {
          if (tries.incrementAndGet() < 7) {
            throw new UncategorizedSQLException(
                "insert", "", new SQLException("the server is shutting down", "57P01"));
          }
        });
    subscriptions.start();

    await().until(() -> tries.get() == 7);
    assertThat(letters).noneMatch(letter -> letter.group().equals("patient"));
  }

  @Test
  void aSuccessorRecallsWhatWasHandledAndHandlesOnlyWhatIsNew() throws Exception {
    List<String> handled = new CopyOnWriteArrayList<>();
    List<String> recalled = new CopyOnWriteArrayList<>();
    var recall =
        new Recall<SelfTestPassed>(
            Duration.ofHours(1), 2, tests -> tests.forEach(test -> recalled.add(test.receiver())));
    try (Subscriptions first = subscriptions()) {
      first.consumeBatches(
          List.of(Topics.SELF_TESTS),
          "heir",
          recall,
          tests -> tests.forEach(test -> handled.add(test.receiver())));
      first.start();
      for (String name : List.of("a", "b", "c")) {
        TestServers.publisher()
            .sendAndWait(Topics.SELF_TESTS, new SelfTestPassed("Site", name, 518, Instant.now()));
      }
      await().until(() -> handled.size() == 3);
    }
    TestServers.publisher()
        .sendAndWait(Topics.SELF_TESTS, new SelfTestPassed("Site", "d", 518, Instant.now()));

    subscriptions.consumeBatches(
        List.of(Topics.SELF_TESTS),
        "heir",
        recall,
        tests -> tests.forEach(test -> handled.add(test.receiver())));
    subscriptions.start();

    await().until(() -> handled.contains("d"));
    assertThat(handled).containsExactly("a", "b", "c", "d");
    assertThat(recalled).containsExactly("b", "c");
  }

  private static BitsRecord burst(String site) {
    return TestCalls.burst(TestCalls.alert("232000001"), site, Instant.now(), Origin.LIVE);
  }

  private static Subscriptions subscriptions() throws Exception {
    return new Subscriptions(KafkaSettings.at(TestServers.kafka()), TestServers.publisher(), "");
  }
}
