package org.shorewatch.dashboard.events;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shorewatch.messaging.ServiceHeartbeat;

/**
 * Judges the path from a call to an alarm by the services' heartbeats. It goes by when each one
 * arrived here, so the services' clocks do not matter.
 */
final class Watch {
  /** Four beats, so that a pause or a rebalance raises no false alarm. */
  static final Duration SILENCE = Duration.ofSeconds(8);

  private record Heard(ServiceHeartbeat beat, Instant at) {}

  private final Map<String, Heard> latest = new HashMap<>();
  private final Clock clock;

  Watch(Clock clock) {
    this.clock = clock;
  }

  synchronized void hear(ServiceHeartbeat beat) {
    latest.put(beat.service() + " " + beat.instance(), new Heard(beat, clock.instant()));
  }

  /** {@code stoppedHere} names this instance's own readers that have stopped. */
  synchronized Heartbeat verdict(List<String> stoppedHere) {
    Instant now = clock.instant();
    latest
        .values()
        .removeIf(heard -> Duration.between(heard.at(), now).abs().compareTo(SILENCE) > 0);
    List<String> faults = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    if (latest.isEmpty()) {
      // Not even this instance's own heartbeat has come back.
      faults.add("Kafka cannot be reached, so no call or alarm gets through.");
    } else {
      trouble("decoder", "calls may not be decoded").ifPresent(faults::add);
      trouble("alert", "calls may raise no alarm").ifPresent(faults::add);
      trouble("navtex", "NAVTEX messages may be missed").ifPresent(warnings::add);
      trouble("procedure", "incidents may be out of date").ifPresent(warnings::add);
    }
    if (stoppedHere.stream().anyMatch(Watch::isLive)) {
      faults.add("The console's server has stopped reading events, so alarms may not be shown.");
    }
    if (latest.values().stream().anyMatch(heard -> !heard.beat().databaseUp())) {
      warnings.add(
          "The database does not answer. Alarms still sound, and the record will catch up.");
    }
    return new Heartbeat(now, faults.isEmpty(), List.copyOf(faults), List.copyOf(warnings));
  }

  private Optional<String> trouble(String service, String consequence) {
    List<ServiceHeartbeat> instances =
        latest.values().stream()
            .map(Heard::beat)
            .filter(beat -> beat.service().equals(service))
            .toList();
    return condition(instances)
        .map(state -> "The %s service is %s, so %s.".formatted(service, state, consequence));
  }

  private static Optional<String> condition(List<ServiceHeartbeat> instances) {
    if (instances.isEmpty()) {
      return Optional.of("silent");
    }
    // One stalled instance is enough, because it holds on to its share of the traffic.
    if (instances.stream().flatMap(beat -> beat.stalled().stream()).anyMatch(Watch::isLive)) {
      return Optional.of("stalled");
    }
    return instances.stream().anyMatch(ServiceHeartbeat::ready)
        ? Optional.empty()
        : Optional.of("not ready");
  }

  /** A reader that only stores things waits for the database without holding up an alarm. */
  private static boolean isLive(String reader) {
    return !reader.endsWith("-archive");
  }
}
