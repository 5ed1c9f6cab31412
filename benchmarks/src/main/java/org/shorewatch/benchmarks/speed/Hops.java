package org.shorewatch.benchmarks.speed;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Samples;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.radio.BitsRecord;

/** Where alerts spent their time, from the time stamps of their records. Read it after the run. */
final class Hops {
  private static final List<String> NAMES = List.of("edge", "decoder", "alert", "dashboard");

  private final Map<String, Instant> bursts = new ConcurrentHashMap<>();
  private final Map<String, String> burstOfShip = new ConcurrentHashMap<>();
  private final Map<String, Instant> calls = new ConcurrentHashMap<>();
  private final Map<String, Instant> alarms = new ConcurrentHashMap<>();

  Hops(KafkaSettings kafka) throws InterruptedException {
    try (var publisher = new Publisher(kafka);
        var subscriptions = new Subscriptions(kafka, publisher, "")) {
      note(subscriptions, Topics.DSC_BURSTS, BitsRecord::id, bursts);
      note(subscriptions, Topics.DSC_URGENT, this::shipOf, calls);
      note(subscriptions, Topics.ALARMS, AlarmRecord::casualty, alarms);
      subscriptions.start();
      Background.await("the topics", subscriptions::isReady);
    }
  }

  /**
   * One line for each hop. A record is stamped before it is synced, so the sync counts in the next.
   */
  String describe(
      List<String> ships, Function<String, Instant> lastBit, Function<String, Instant> shown) {
    List<List<Instant>> journeys =
        ships.stream()
            .map(
                ship ->
                    List.of(
                        lastBit.apply(ship),
                        at(bursts, burstOfShip.get(ship)),
                        at(calls, ship),
                        at(alarms, ship),
                        shown.apply(ship)))
            .toList();
    return IntStream.range(0, NAMES.size())
        .mapToObj(
            hop ->
                NAMES.get(hop)
                    + ": "
                    + new Samples(
                        journeys.stream()
                            .mapToDouble(
                                times ->
                                    times.get(hop + 1).toEpochMilli()
                                        - times.get(hop).toEpochMilli())))
        .collect(Collectors.joining("\n         ", "  ", ""));
  }

  private @Nullable String shipOf(CallRecord call) {
    if (call.casualty() != null) {
      burstOfShip.putIfAbsent(call.casualty(), call.receptions().get(0).id());
    }
    return call.casualty();
  }

  private static Instant at(Map<String, Instant> stamps, @Nullable String key) {
    return Objects.requireNonNull(stamps.get(Objects.requireNonNull(key)));
  }

  private static <T> void note(
      Subscriptions subscriptions,
      Topic<T> topic,
      Function<T, @Nullable String> keyOf,
      Map<String, Instant> stamps) {
    subscriptions.follow(
        topic,
        Subscriptions.EVERYTHING,
        delivery -> {
          T value = delivery.value();
          String key = value == null ? null : keyOf.apply(value);
          if (key != null) {
            stamps.putIfAbsent(key, delivery.writtenAt());
          }
        });
  }
}
