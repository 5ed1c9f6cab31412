package org.shorewatch.alert.health;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Metrics;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.shorewatch.alert.alarm.Alarms;
import org.shorewatch.alert.alarm.Duty;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.ReceiverRecord;
import org.shorewatch.messaging.kafka.Delivery;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Watches the watch (safety rule 6). Every instance keeps the rolls; the one on duty raises. */
@Component
final class WatchHealth {
  private static final Duration SAVE_INTERVAL = Duration.ofMinutes(1);

  /** By then every site with the usual interval has reported or is overdue. */
  private static final Duration SETTLED = Duration.ofSeconds(25);

  private final HealthSettings settings;
  private final Alarms alarms;
  private final Duty duty;
  private final Publisher publisher;
  private final Clock clock;
  private final List<FaultSource> otherSources;
  private final ServiceRoll services;
  private final ReceiverRoll receivers;
  private final FaultRules rules = new FaultRules();
  private final Map<String, ReceiverRecord> saved = new ConcurrentHashMap<>();

  WatchHealth(
      HealthSettings settings,
      Alarms alarms,
      Duty duty,
      Subscriptions subscriptions,
      Publisher publisher,
      Clock clock,
      List<FaultSource> otherSources) {
    this.settings = settings;
    this.alarms = alarms;
    this.duty = duty;
    this.publisher = publisher;
    this.clock = clock;
    this.otherSources = otherSources;
    services = new ServiceRoll(settings.services(), clock.instant());
    receivers = new ReceiverRoll(settings.clockTolerance());
    subscriptions.follow(Topics.RECEIVERS, Subscriptions.EVERYTHING, this::restore);
    listen(subscriptions, Topics.SERVICE_HEARTBEATS, services::heard);
    listen(subscriptions, Topics.RECEIVER_STATUS, receivers::heard);
    listen(subscriptions, Topics.SELF_TESTS, receivers::heard);
    for (ReceiverRecord.State state : ReceiverRecord.State.values()) {
      Gauge.builder(
              "shorewatch.receivers",
              this,
              health ->
                  (double)
                      health.receivers().stream()
                          .filter(receiver -> receiver.state() == state)
                          .count())
          .tag("state", Json.name(state))
          .register(Metrics.globalRegistry);
    }
    // A follower passes over a bad status; a group sets it aside and raises the alarm.
    subscriptions.consume(Topics.RECEIVER_STATUS, "alert-status-check", status -> {});
  }

  List<ReceiverRecord> receivers() {
    Instant now = clock.instant();
    return receivers.judge(
        now, services.listeningFor(now), service -> services.runningFor(service, now));
  }

  List<ServiceRoll.ServiceHealth> services() {
    return services.health(clock.instant());
  }

  /** False if there is no such receiver. One that reports again is back on the roll. */
  boolean retire(String id) {
    if (!receivers.has(id)) {
      return false;
    }
    Publisher.await(List.of(publisher.delete(Topics.RECEIVERS, id)));
    receivers.retire(id);
    return true;
  }

  @Scheduled(fixedDelay = 1000)
  void check() {
    Instant now = clock.instant();
    if (!duty.isOurs()) {
      return;
    }
    boolean settled = services.listeningFor(now).compareTo(SETTLED) >= 0;
    List<ReceiverRecord> judged = receivers();
    List<Fault> faults = new ArrayList<>(services.faults(now));
    faults.addAll(
        ReceiverFaults.of(judged, settled ? settings.frequenciesKhz() : List.of(), settings));
    otherSources.forEach(source -> faults.addAll(source.faults()));
    alarms.apply(board -> rules.reconcile(faults, settled, board, now));
    Publisher.await(
        judged.stream()
            .filter(this::needsSaving)
            .map(receiver -> publisher.send(Topics.RECEIVERS, receiver))
            .toList());
  }

  private boolean needsSaving(ReceiverRecord receiver) {
    ReceiverRecord last = saved.get(receiver.id());
    return receivers.has(receiver.id())
        && (last == null
            || last.state() != receiver.state()
            || last.lastSeenAt().plus(SAVE_INTERVAL).isBefore(receiver.lastSeenAt()));
  }

  private void restore(Delivery<ReceiverRecord> delivery) {
    if (delivery.value() == null) {
      receivers.retire(delivery.key());
      saved.remove(delivery.key());
    } else {
      receivers.restore(delivery.value());
      saved.put(delivery.key(), delivery.value());
    }
  }

  /** Arrival is timed by our own clock, the only one that silence can be measured on. */
  private <T> void listen(
      Subscriptions subscriptions, Topic<T> topic, BiConsumer<T, Instant> roll) {
    subscriptions.follow(
        topic,
        Duration.ZERO,
        delivery -> {
          T value = delivery.value();
          if (value != null) {
            roll.accept(value, clock.instant());
          }
        });
  }
}
