package org.shorewatch.alert.output;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.alert.output.OutputSettings.Destination;
import org.shorewatch.messaging.alarm.AlarmRecord;

/**
 * One destination. What it is owed is worked out from the alarms each time, so there is no queue to
 * lose.
 */
final class Output {
  /** A notice that could not be delivered in this time is no longer news. */
  static final Duration GIVE_UP = Duration.ofHours(6);

  private static final long LONGEST_WAIT_SECONDS = 60;

  record OutputHealth(
      String name,
      String kind,
      int waiting,
      @Nullable Instant lastDeliveredAt,
      @Nullable Instant failingSince,
      @Nullable String failure) {}

  private record Failure(int count, Instant firstAt, Instant retryAt, String cause) {}

  private final String name;
  private final Destination destination;
  private final Courier courier;
  private final Predicate<String> isDelivered;
  private final Clock clock;
  private final Map<String, Failure> failures = new ConcurrentHashMap<>();
  private volatile @Nullable Instant lastDeliveredAt;

  Output(
      String name,
      Destination destination,
      Courier courier,
      Predicate<String> isDelivered,
      Clock clock) {
    this.name = name;
    this.destination = destination;
    this.courier = courier;
    this.isDelivered = isDelivered;
    this.clock = clock;
  }

  String name() {
    return name;
  }

  /** Tries the most pressing notice that is due, and returns it if it was taken. */
  Optional<Notice> deliverNext(Collection<AlarmRecord> alarms) throws InterruptedException {
    List<Notice> owed = owed(alarms);
    failures.keySet().retainAll(owed.stream().map(Notice::id).collect(Collectors.toSet()));
    Optional<Notice> next =
        owed.stream()
            .filter(this::isDue)
            .min(
                Comparator.comparing((Notice notice) -> failures.containsKey(notice.id()))
                    .thenComparing(notice -> notice.alarm().priority())
                    .thenComparing(Notice::at)
                    .thenComparing(Notice::event));
    return next.isPresent() && attempt(next.get()) ? next : Optional.empty();
  }

  OutputHealth health(Collection<AlarmRecord> alarms) {
    Optional<Failure> oldest =
        failures.values().stream().min(Comparator.comparing(Failure::firstAt));
    return new OutputHealth(
        name,
        destination.url() == null ? "e-mail" : "webhook",
        owed(alarms).size(),
        lastDeliveredAt,
        oldest.map(Failure::firstAt).orElse(null),
        oldest.map(Failure::cause).orElse(null));
  }

  private boolean attempt(Notice notice) throws InterruptedException {
    try {
      courier.deliver(notice);
      failures.remove(notice.id());
      lastDeliveredAt = clock.instant();
      return true;
    } catch (IOException e) {
      Instant now = clock.instant();
      Failure last = failures.getOrDefault(notice.id(), new Failure(0, now, now, ""));
      long waitSeconds = Math.min(LONGEST_WAIT_SECONDS, 1L << Math.min(last.count(), 6));
      failures.put(
          notice.id(),
          new Failure(
              last.count() + 1,
              last.firstAt(),
              now.plusSeconds(waitSeconds),
              String.valueOf(e.getMessage())));
      return false;
    }
  }

  private boolean isDue(Notice notice) {
    Failure failure = failures.get(notice.id());
    return failure == null || !failure.retryAt().isAfter(clock.instant());
  }

  private List<Notice> owed(Collection<AlarmRecord> alarms) {
    Instant oldest = clock.instant().minus(GIVE_UP);
    List<Notice> owed = new ArrayList<>();
    for (AlarmRecord alarm : alarms) {
      if (!destination.priorities().contains(alarm.priority())
          || !destination.origins().contains(alarm.origin())) {
        continue;
      }
      for (AlarmEvent event : destination.events()) {
        Instant at = event.timeIn(alarm);
        String id = alarm.id() + "-" + event.name().toLowerCase(Locale.ROOT) + "-" + name;
        if (at != null && at.isAfter(oldest) && !isDelivered.test(id)) {
          owed.add(new Notice(id, event, at, alarm));
        }
      }
    }
    return owed;
  }
}
