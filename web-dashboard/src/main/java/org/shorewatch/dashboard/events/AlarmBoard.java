package org.shorewatch.dashboard.events;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.shorewatch.messaging.alarm.AlarmRecord;

/** The current state of each alarm. One thread changes it; any may read. */
final class AlarmBoard {
  private record Current(AlarmRecord alarm, Supplier<byte[]> frame) {}

  private final Map<String, Current> alarms = new ConcurrentHashMap<>();

  /**
   * Returns the alarm's event. That gives its state at the time of sending, so a stream that is
   * catching up never sounds an alarm which has since been silenced.
   */
  Supplier<byte[]> update(AlarmRecord record) {
    String id = record.id();
    Current known = alarms.get(id);
    AlarmRecord merged = known == null ? record : known.alarm().mergedWith(record);
    alarms.put(id, new Current(merged, Frames.lazy(EventKind.ALARM, merged)));
    return () -> {
      Current current = alarms.get(id);
      return current == null ? Frames.NONE : current.frame().get();
    };
  }

  void remove(String id) {
    alarms.remove(id);
  }

  /** Most pressing first, then newest first. */
  List<AlarmRecord> sounding() {
    return alarms.values().stream()
        .map(Current::alarm)
        .filter(alarm -> alarm.state() == AlarmRecord.State.SOUNDING)
        .sorted(
            Comparator.comparing(AlarmRecord::priority)
                .thenComparing(AlarmRecord::raisedAt, Comparator.reverseOrder()))
        .toList();
  }
}
