package org.shorewatch.alert.health;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.ServiceHeartbeat;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.protocol.radio.Origin;

/** Which services are alive, from their heartbeats. */
final class ServiceRoll {
  private static final Duration OVERDUE = Duration.ofSeconds(15);
  private static final Duration TIME_TO_START = Duration.ofSeconds(90);

  /** With no heartbeat at all for this long, not even our own, it is we who cannot hear. */
  private static final Duration DEAFNESS = Duration.ofSeconds(6);

  enum State {
    WORKING,
    STALLED,
    SILENT
  }

  record ServiceHealth(
      String service,
      State state,
      int instances,
      boolean databaseUp,
      List<String> stalled,
      @Nullable Instant lastSeenAt) {}

  private record Beat(ServiceHeartbeat beat, Instant seenAt) {}

  private final List<String> expected;
  private final Instant startedAt;
  private final Map<String, Beat> instances = new HashMap<>();
  private final Map<String, Instant> lastReady = new HashMap<>();
  private final Map<String, Instant> readySince = new HashMap<>();
  private Instant lastBeatAt = Instant.EPOCH;
  private Instant listeningSince;
  private Instant databaseLastUpAt;

  ServiceRoll(List<String> expected, Instant now) {
    this.expected = expected;
    startedAt = now;
    listeningSince = now;
    databaseLastUpAt = now;
  }

  synchronized void heard(ServiceHeartbeat beat, Instant now) {
    if (lastBeatAt.plus(DEAFNESS).isBefore(now)) {
      listeningSince = now;
    }
    lastBeatAt = now;
    instances.put(beat.service() + "/" + beat.instance(), new Beat(beat, now));
    instances.values().removeIf(old -> old.seenAt().plus(OVERDUE).isBefore(now));
    if (beat.ready()) {
      if (isOverdue(beat.service(), now)) {
        readySince.put(beat.service(), now);
      }
      lastReady.put(beat.service(), now);
    }
    if (instances.values().stream().allMatch(instance -> instance.beat().databaseUp())) {
      databaseLastUpAt = now;
    }
  }

  /** For how long this instance has been hearing Kafka; others' silence counts only within that. */
  synchronized Duration listeningFor(Instant now) {
    return lastBeatAt.plus(DEAFNESS).isBefore(now)
        ? Duration.ZERO
        : Duration.between(listeningSince, now);
  }

  /** Zero while the service is silent. */
  synchronized Duration runningFor(String service, Instant now) {
    return isOverdue(service, now)
        ? Duration.ZERO
        : Duration.between(readySince.getOrDefault(service, now), now);
  }

  synchronized List<ServiceHealth> health(Instant now) {
    return Stream.concat(expected.stream(), lastReady.keySet().stream())
        .distinct()
        .sorted(Comparator.naturalOrder())
        .map(service -> health(service, now))
        .toList();
  }

  synchronized List<Fault> faults(Instant now) {
    List<Fault> faults = new ArrayList<>();
    if (listeningFor(now).compareTo(OVERDUE) < 0) {
      return faults;
    }
    boolean databaseDown = databaseLastUpAt.plus(OVERDUE).isBefore(now);
    if (databaseDown) {
      faults.add(
          Fault.technical(
              "database",
              "The database does not answer",
              "Alarms still sound. Incidents and history will catch up when it returns."));
    }
    for (String service : expected) {
      ServiceHealth health = health(service, now);
      if (health.state() == State.SILENT
          && (health.lastSeenAt() != null || startedAt.plus(TIME_TO_START).isBefore(now))) {
        faults.add(silent(service));
      }
    }
    // Without the database every writer stalls, and one alarm says that.
    health(now).stream()
        .filter(health -> health.state() == State.STALLED && health.databaseUp() && !databaseDown)
        .forEach(
            health ->
                faults.add(
                    Fault.technical(
                        "stalled/" + health.service(),
                        "The " + health.service() + " service is stalled",
                        "It is held up in "
                            + String.join(", ", health.stalled())
                            + ". Its log has the cause.")));
    return faults;
  }

  private static Fault silent(String service) {
    boolean deafens = service.equals("decoder");
    return new Fault(
        "service/" + service,
        deafens ? AlarmPriority.COVERAGE : AlarmPriority.TECHNICAL,
        "The " + service + " service is not running",
        deafens
            ? "No DSC call can raise an alarm until it is back. Keep watch by other means."
            : "Its work waits in Kafka until it is back.",
        Origin.LIVE,
        List.of(),
        null);
  }

  private boolean isOverdue(String service, Instant now) {
    return lastReady.getOrDefault(service, Instant.EPOCH).plus(OVERDUE).isBefore(now);
  }

  private ServiceHealth health(String service, Instant now) {
    List<ServiceHeartbeat> beats =
        instances.values().stream()
            .filter(instance -> !instance.seenAt().plus(OVERDUE).isBefore(now))
            .map(Beat::beat)
            .filter(beat -> beat.service().equals(service) && beat.ready())
            .toList();
    List<String> stalled =
        beats.stream().flatMap(beat -> beat.stalled().stream()).distinct().sorted().toList();
    State state =
        isOverdue(service, now) ? State.SILENT : stalled.isEmpty() ? State.WORKING : State.STALLED;
    return new ServiceHealth(
        service,
        state,
        beats.size(),
        !beats.isEmpty() && beats.stream().allMatch(ServiceHeartbeat::databaseUp),
        stalled,
        lastReady.get(service));
  }
}
