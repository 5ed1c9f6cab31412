package org.shorewatch.procedure.transmit;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.CallType;

/** A call that an operator wants drafted; docs/incidents.md says which fields each type takes. */
record CallRequest(
    CallType type,
    @Nullable String incidentId,
    @Nullable String callId,
    @Nullable String site,
    @Nullable Double frequencyKhz,
    @Nullable String to,
    @Nullable AreaRequest area,
    @Nullable String category,
    @Nullable String mode,
    @Nullable String channel,
    @Nullable String transmitChannel,
    @Nullable String reason,
    @Nullable Boolean pollFirst,
    @Nullable DistressRequest distress) {

  /** Whole degrees, from the north-west corner southward and eastward. */
  record AreaRequest(Integer north, Integer west, Integer height, Integer width) {}

  /** Boxed, so that a missing coordinate is refused rather than taken for zero. */
  record Point(Double lat, Double lon) {}

  /** Distress information entered by hand; {@code time} is that of the fix, HH:MM in UTC. */
  record DistressRequest(
      @Nullable String casualty,
      @Nullable String nature,
      @Nullable Point position,
      @Nullable String time) {}
}
