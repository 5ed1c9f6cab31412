package org.shorewatch.alert.health;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.protocol.radio.Origin;

/**
 * Something that is wrong with the watch now. It keeps one {@code subject} for as long as it lasts.
 */
public record Fault(
    String subject,
    AlarmPriority priority,
    String title,
    String detail,
    Origin origin,
    List<String> sites,
    @Nullable Double frequencyKhz) {
  public static Fault technical(String subject, String title, String detail) {
    return new Fault(subject, AlarmPriority.TECHNICAL, title, detail, Origin.LIVE, List.of(), null);
  }
}
