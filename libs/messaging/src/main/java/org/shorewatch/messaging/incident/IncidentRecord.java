package org.shorewatch.messaging.incident;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/** One casualty's case. A higher {@code revision} of the same id replaces a lower one. */
public record IncidentRecord(
    String id,
    int revision,
    State state,
    @Nullable String casualty,
    @Nullable String casualtyText,
    @Nullable String nature,
    @Nullable Position position,
    @Nullable String positionText,
    Origin origin,
    Instant openedAt,
    Instant lastHeardAt,
    @Nullable Instant closedAt,
    List<String> sites,
    List<String> callIds) {

  public enum State {
    OPEN,
    ACKNOWLEDGED,
    CANCELLED,
    CLOSED
  }
}
