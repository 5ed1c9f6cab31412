package org.shorewatch.navtex.watch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.service.database.Outbox;
import org.shorewatch.service.database.Schema;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Raises an alarm when one of our own stations misses a slot, overruns it or is heard poorly. */
@Component
final class SlotAlarms {
  /** A fault that is older when it comes to light is history; the next slot is about to tell. */
  private static final Duration LOOK_BACK = Duration.ofHours(4);

  private final Stations stations;
  private final Airtime airtime;
  private final Outbox outbox;
  private final Schema schema;
  private final TransactionTemplate transactions;
  private final Clock clock;
  private volatile Instant caughtUpAt;

  SlotAlarms(
      Stations stations,
      Airtime airtime,
      Outbox outbox,
      Schema schema,
      TransactionTemplate transactions,
      Clock clock) {
    this.stations = stations;
    this.airtime = airtime;
    this.outbox = outbox;
    this.schema = schema;
    this.transactions = transactions;
    this.clock = clock;
    caughtUpAt = clock.instant().plus(Slot.SETTLING);
  }

  @Scheduled(fixedDelay = 5000)
  void check() {
    Instant now = clock.instant();
    if (!schema.isUp()) {
      // After an outage the receptions must be filed first, or a slot would seem to be missed.
      caughtUpAt = now.plus(Slot.SETTLING);
    } else if (now.isAfter(caughtUpAt)) {
      raise(now);
    }
  }

  void raise(Instant now) {
    stations.all().stream().filter(Station::own).forEach(station -> check(station, now));
  }

  @Scheduled(fixedDelay = 3_600_000, initialDelay = 600_000)
  void forget() {
    if (schema.isUp()) {
      airtime.forgetBefore(clock.instant().minus(Airtime.HISTORY));
    }
  }

  private void check(Station station, Instant now) {
    for (Slot slot : airtime.slots(station, now.minus(LOOK_BACK), now)) {
      request(station, slot)
          .ifPresent(
              request ->
                  transactions.executeWithoutResult(
                      transaction -> {
                        if (stations.claimAlarm(station, slot.start())) {
                          outbox.add(Topics.ALARM_REQUESTS, request);
                        }
                      }));
    }
  }

  private static Optional<AlarmRequest> request(Station station, Slot slot) {
    String fault =
        switch (slot.state()) {
          case MISSED -> "missed its slot";
          case OVERRUN -> "overran its slot";
          case POOR -> "was heard poorly";
          case HEARD, DUE, UNWATCHED -> null;
        };
    if (fault == null) {
      return Optional.empty();
    }
    String detail =
        String.format(
            Locale.ROOT,
            "Station %s on %s, slot %s UTC. Messages heard: %d.",
            station.letter(),
            Frequency.ofKhz(station.frequencyKhz()),
            LocalTime.ofInstant(slot.start(), ZoneOffset.UTC),
            slot.messages().size());
    return Optional.of(
        new AlarmRequest(
            "navtex-slot/" + station.key() + "/" + slot.start(),
            AlarmPriority.TECHNICAL,
            "NAVTEX station " + station.name() + " " + fault,
            detail,
            station.origin(),
            slot.start().plus(Station.SLOT),
            null,
            slot.messages().stream().findFirst().orElse(null)));
  }
}
