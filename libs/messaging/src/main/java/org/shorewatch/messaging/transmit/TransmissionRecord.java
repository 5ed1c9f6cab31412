package org.shorewatch.messaging.transmit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.protocol.radio.Origin;

/**
 * One of our own calls, from draft to reply. A higher {@code revision} replaces a lower one.
 *
 * @param orders how many orders it has led to, polls included
 * @param orderedAt when the latest order was given
 * @param heardBackAt when a receiver heard it, which proves that it went out
 * @param dueAt when the present state times out
 * @param reply the summary of the call that answered it
 */
public record TransmissionRecord(
    String id,
    int revision,
    State state,
    Draft draft,
    int orders,
    @Nullable Instant orderedAt,
    @Nullable Instant sentAt,
    @Nullable Instant heardBackAt,
    @Nullable Instant dueAt,
    @Nullable String failure,
    @Nullable String replyCallId,
    @Nullable String reply) {

  public enum State {
    /** Waits for its author to confirm it. */
    DRAFT,
    /** A poll has gone ahead to see whether the ship is in range. */
    POLLING,
    /** The poll had no reply; confirming again sends the call regardless. */
    NO_POLL_REPLY,
    QUEUED,
    /** Final unless {@code dueAt} says that a reply is awaited. */
    SENT,
    FAILED,
    ANSWERED,
    UNANSWERED,
    /** Withdrawn, or not confirmed in time. */
    DISCARDED
  }

  /**
   * What the operator is shown, and exactly what is sent.
   *
   * @param by the operator; null for an automatic reply to a test call
   * @param incidentVersion the incident's version when the draft was made
   */
  public record Draft(
      @Nullable String by,
      Instant at,
      String type,
      String from,
      @Nullable String to,
      String summary,
      List<CallRecord.Detail> details,
      List<String> warnings,
      String site,
      double frequencyKhz,
      Origin origin,
      boolean pollFirst,
      @Nullable String incidentId,
      int incidentVersion,
      List<Integer> symbols,
      List<Integer> expansion) {}
}
