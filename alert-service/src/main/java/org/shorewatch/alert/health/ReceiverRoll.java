package org.shorewatch.alert.health;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.SelfTestPassed;
import org.shorewatch.messaging.alarm.ReceiverRecord;
import org.shorewatch.messaging.alarm.ReceiverRecord.State;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** Every receiver that has reported, judged by its last status and its self-tests. */
final class ReceiverRoll {
  private static final int MISSED_STATUSES = 4;
  private static final Duration SELF_TEST_SLACK = Duration.ofSeconds(30);

  /** Self-tests are expected from {@code upSince}: a receiver that was away could run none. */
  private record Entry(
      ReceiverStatus status, Instant firstSeenAt, Instant upSince, Instant lastSeenAt) {}

  private final Duration clockTolerance;
  private final Map<String, Entry> receivers = new HashMap<>();
  private final Map<String, Instant> selfTests = new HashMap<>();

  ReceiverRoll(Duration clockTolerance) {
    this.clockTolerance = clockTolerance;
  }

  synchronized void heard(ReceiverStatus status, Instant now) {
    if (status.origin() == Origin.REPLAYED) {
      return;
    }
    receivers.merge(
        id(status),
        new Entry(status, now, now, now),
        (old, fresh) -> {
          boolean wasUp =
              !isOverdue(old, now) && old.status().condition() == ReceiverStatus.Condition.WORKING;
          return new Entry(status, old.firstSeenAt(), wasUp ? old.upSince() : now, now);
        });
  }

  synchronized void heard(SelfTestPassed passed, Instant now) {
    selfTests.put(passed.site() + "\0" + passed.receiver(), now);
  }

  /** Takes up what was known before this instance started. */
  synchronized void restore(ReceiverRecord saved) {
    var entry =
        new Entry(saved.status(), saved.firstSeenAt(), saved.firstSeenAt(), saved.lastSeenAt());
    receivers.merge(
        saved.id(),
        entry,
        (known, older) ->
            known.lastSeenAt().isBefore(older.lastSeenAt())
                ? older
                : new Entry(
                    known.status(), saved.firstSeenAt(), known.upSince(), known.lastSeenAt()));
    if (saved.lastSelfTestAt() != null) {
      selfTests.merge(
          saved.site() + "\0" + saved.receiver(),
          saved.lastSelfTestAt(),
          (a, b) -> a.isAfter(b) ? a : b);
    }
  }

  synchronized boolean has(String id) {
    return receivers.containsKey(id);
  }

  synchronized void retire(String id) {
    receivers.remove(id);
  }

  /**
   * Newest first. Nothing counts as missing that fell due before {@code listeningFor} ago, nor a
   * self-test from before the service that reads it was running.
   */
  synchronized List<ReceiverRecord> judge(
      Instant now, Duration listeningFor, Function<String, Duration> runningFor) {
    return receivers.values().stream()
        .map(entry -> judge(entry, now, listeningFor, runningFor))
        .sorted(
            Comparator.comparing(ReceiverRecord::firstSeenAt)
                .reversed()
                .thenComparing(ReceiverRecord::id))
        .toList();
  }

  private ReceiverRecord judge(
      Entry entry, Instant now, Duration listeningFor, Function<String, Duration> runningFor) {
    ReceiverStatus status = entry.status();
    Instant selfTestAt = selfTests.get(status.site() + "\0" + status.receiver());
    List<String> problems = new ArrayList<>();
    State state;
    if (isOverdue(entry, now) && listeningFor.compareTo(patience(status)) >= 0) {
      state = State.SILENT;
      problems.add("It has stopped reporting.");
    } else {
      if (status.condition() != ReceiverStatus.Condition.WORKING) {
        problems.add(Objects.requireNonNullElse(status.fault(), "It is not working."));
      } else if (missesSelfTest(entry, selfTestAt, now, runningFor.apply(readerOf(status)))) {
        problems.add("Its self-test is not coming through.");
      }
      List<String> siteProblems =
          SiteProblems.of(status, clockTolerance).stream()
              .map(SiteProblems.Problem::detail)
              .toList();
      state =
          !problems.isEmpty()
              ? State.DEAF
              : siteProblems.isEmpty() ? State.WORKING : State.DEGRADED;
      problems.addAll(siteProblems);
    }
    return new ReceiverRecord(
        id(status),
        status.site(),
        status.receiver(),
        status.frequencyKhz(),
        state,
        problems,
        entry.firstSeenAt(),
        entry.lastSeenAt(),
        selfTestAt,
        status);
  }

  private static String readerOf(ReceiverStatus status) {
    double khz = status.frequencyKhz();
    return khz >= 1 && Frequency.ofKhz(khz).mode() == Mode.NAVTEX ? "navtex" : "decoder";
  }

  private static boolean missesSelfTest(
      Entry entry, @Nullable Instant lastAt, Instant now, Duration decodingFor) {
    Integer intervalSeconds = entry.status().selfTestIntervalSeconds();
    if (intervalSeconds == null) {
      return false;
    }
    // One may be put off, or lost under a real call.
    Duration allowed = Duration.ofSeconds(2L * intervalSeconds).plus(SELF_TEST_SLACK);
    Instant due = now.minus(allowed);
    return decodingFor.compareTo(allowed) >= 0
        && entry.upSince().isBefore(due)
        && (lastAt == null || lastAt.isBefore(due));
  }

  private static boolean isOverdue(Entry entry, Instant now) {
    return entry.lastSeenAt().plus(patience(entry.status())).isBefore(now);
  }

  private static Duration patience(ReceiverStatus status) {
    return Duration.ofSeconds(
        (long) MISSED_STATUSES * Math.max(1, Math.min(status.intervalSeconds(), 60)));
  }

  private static String id(ReceiverStatus status) {
    return ContentId.of(status.origin(), status.site(), status.receiver());
  }
}
