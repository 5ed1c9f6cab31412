package org.shorewatch.messaging.incident;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/**
 * One casualty's case. A higher {@code revision} of the same id replaces a lower one.
 *
 * @param version what an operator's action must quote. Unlike {@code revision} it stands still
 *     while repeats and relays arrive.
 * @param casualtyText has {@code ?} for each unknown digit; null when no call names the casualty
 * @param fixAt when the position was taken, if the call said
 * @param positionDoubt why the position is implausible, in plain words
 * @param probableArea a closed ring, given when there is no position or it is in doubt. Longitudes
 *     run on past ±180° rather than wrap, so they are pairs of longitude and latitude, as in
 *     GeoJSON.
 * @param doubtful every call is damaged
 * @param answeredAt the latest acknowledgement or cancellation, our own included once it is sent
 * @param window set while an acknowledgement is owed
 * @param closedAt set while the state is closed, like {@code outcome}
 * @param mergedInto the incident that now has its calls; this one is not closed, but no more
 */
public record IncidentRecord(
    String id,
    int revision,
    int version,
    State state,
    @Nullable String casualty,
    @Nullable String casualtyText,
    @Nullable String casualtyName,
    @Nullable String nature,
    @Nullable Position position,
    @Nullable String positionText,
    @Nullable Instant fixAt,
    @Nullable String positionDoubt,
    @Nullable List<List<Double>> probableArea,
    @Nullable Responsibility responsibility,
    boolean doubtful,
    Origin origin,
    Instant openedAt,
    Instant lastHeardAt,
    @Nullable Instant answeredAt,
    @Nullable Window window,
    @Nullable String owner,
    @Nullable Instant closedAt,
    @Nullable Outcome outcome,
    @Nullable String mergedInto,
    List<String> sites,
    List<Double> frequenciesKhz,
    List<String> callIds) {

  public enum State {
    OPEN,
    ACKNOWLEDGED,
    CANCELLED,
    CLOSED
  }

  public enum Outcome {
    REAL,
    FALSE,
    TEST,
    HANDED_OVER
  }

  /** The area of responsibility that the casualty is in. */
  public record Responsibility(String name, boolean ours) {}

  /** When to acknowledge; on VHF that is at once, and there is no {@code deadline}. */
  public record Window(Instant opensAt, @Nullable Instant deadline) {}
}
