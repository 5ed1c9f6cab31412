package org.shorewatch.alert.alarm;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.shorewatch.messaging.alarm.AlarmRecord;

/** The current alarms, in memory: all that sound, and the silenced ones of about a day. */
public final class AlarmBoard {
  private final Map<String, AlarmRecord> alarms = new ConcurrentHashMap<>();

  /** Returns what the board holds for that id afterwards. */
  public AlarmRecord merge(AlarmRecord alarm) {
    return alarms.merge(alarm.id(), alarm, AlarmRecord::mergedWith);
  }

  public Optional<AlarmRecord> find(String id) {
    return Optional.ofNullable(alarms.get(id));
  }

  public Collection<AlarmRecord> all() {
    return Collections.unmodifiableCollection(alarms.values());
  }

  void remove(String id) {
    alarms.remove(id);
  }
}
