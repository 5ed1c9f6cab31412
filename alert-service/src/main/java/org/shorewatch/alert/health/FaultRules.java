package org.shorewatch.alert.health;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.alert.alarm.AlarmBoard;
import org.shorewatch.alert.alarm.AlarmDraft;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.protocol.identity.ContentId;

/** One alarm for each spell of a fault. It stops by itself once the fault has stayed away. */
final class FaultRules {
  static final String STOPPED_BY = "Shorewatch (fault cleared)";

  private static final String PREFIX = "fault/";

  /** A fault that comes and goes within this time is one spell. */
  private static final Duration SETTLE = Duration.ofSeconds(10);

  private final Map<String, Instant> goneSince = new HashMap<>();

  /** {@code mayClear} is false while it is too early to know that an unlisted fault is gone. */
  List<AlarmRecord> reconcile(List<Fault> faults, boolean mayClear, AlarmBoard board, Instant now) {
    Map<String, Fault> unraised = new HashMap<>();
    faults.forEach(fault -> unraised.put(PREFIX + fault.subject(), fault));
    goneSince.keySet().removeAll(unraised.keySet());
    List<AlarmRecord> changed = new ArrayList<>();
    for (AlarmRecord alarm : board.all()) {
      if (!alarm.subject().startsWith(PREFIX) || alarm.endedAt() != null) {
        continue;
      }
      Fault fault = unraised.remove(alarm.subject());
      if (fault != null) {
        changed.add(describe(AlarmDraft.revise(alarm), fault));
      } else if (mayClear
          && !goneSince
              .computeIfAbsent(alarm.subject(), subject -> now)
              .plus(SETTLE)
              .isAfter(now)) {
        goneSince.remove(alarm.subject());
        changed.add(
            AlarmDraft.revise(alarm)
                .ended(AlarmRecord.Ending.CLEARED, now)
                .build()
                .silenced(STOPPED_BY, now));
      }
    }
    unraised.forEach(
        (subject, fault) ->
            changed.add(
                describe(
                    AlarmDraft.raise(
                        ContentId.of("alarm", subject, now),
                        fault.priority(),
                        subject,
                        fault.origin(),
                        now,
                        now),
                    fault)));
    return changed;
  }

  private static AlarmRecord describe(AlarmDraft alarm, Fault fault) {
    return alarm
        .saying(fault.title(), fault.detail())
        .at(fault.sites())
        .on(fault.frequencyKhz())
        .build();
  }
}
