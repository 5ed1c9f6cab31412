package org.shorewatch.messaging.alarm;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.radio.ReceiverStatus;

/**
 * A receiver as the platform judges it.
 *
 * @param problems in plain words; empty when it is working
 * @param lastSeenAt when its last status arrived, by the platform's clock
 * @param status that last status
 */
public record ReceiverRecord(
    String id,
    String site,
    String receiver,
    double frequencyKhz,
    State state,
    List<String> problems,
    Instant firstSeenAt,
    Instant lastSeenAt,
    @Nullable Instant lastSelfTestAt,
    ReceiverStatus status) {

  public enum State {
    WORKING,
    /** It hears, but its site has a problem. */
    DEGRADED,
    /** It reports, but would not hear a call. */
    DEAF,
    /** It has stopped reporting. */
    SILENT
  }
}
