package org.shorewatch.alert.alarm;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.service.database.Schema;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * What happens to alarms as time passes: unanswered ones escalate, and old ones leave the board.
 */
@Component
final class AlarmUpkeep {
  private static final Duration KEPT_ON_BOARD = Duration.ofDays(1);

  private final Alarms alarms;
  private final AlarmArchive archive;
  private final Schema schema;
  private final Duty duty;
  private final Clock clock;
  private final Duration escalateAfter;

  AlarmUpkeep(
      Alarms alarms,
      AlarmArchive archive,
      Schema schema,
      Duty duty,
      Clock clock,
      @Value("${shorewatch.escalate-after:2m}") Duration escalateAfter) {
    this.alarms = alarms;
    this.archive = archive;
    this.schema = schema;
    this.duty = duty;
    this.clock = clock;
    this.escalateAfter = escalateAfter;
  }

  @Scheduled(fixedDelay = 1000)
  void escalate() {
    if (duty.isOurs()) {
      Instant now = clock.instant();
      alarms.apply(
          board ->
              board.all().stream()
                  .filter(
                      alarm ->
                          alarm.state() == AlarmRecord.State.SOUNDING
                              && alarm.escalatedAt() == null)
                  .filter(alarm -> !alarm.raisedAt().plus(escalateAfter).isAfter(now))
                  .map(alarm -> AlarmDraft.revise(alarm).escalated(now).build())
                  .toList());
    }
  }

  /** Only what the archive already holds, as it stands, is let go. */
  @Scheduled(fixedDelay = 600_000, initialDelay = 60_000)
  void clearOld() {
    if (duty.isOurs() && schema.isUp()) {
      Instant before = clock.instant().minus(KEPT_ON_BOARD);
      List<String> old =
          alarms.board().all().stream()
              .filter(
                  alarm ->
                      isOver(alarm, before) && archive.find(alarm.id()).equals(Optional.of(alarm)))
              .map(AlarmRecord::id)
              .toList();
      alarms.forget(old);
    }
  }

  /** A fault that goes on is let go too, and so sounds again once a day. */
  private static boolean isOver(AlarmRecord alarm, Instant before) {
    return alarm.silencedAt() != null
        && alarm.silencedAt().isBefore(before)
        && alarm.lastHeardAt().isBefore(before);
  }
}
