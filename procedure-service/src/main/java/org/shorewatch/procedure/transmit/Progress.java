package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.State;
import org.shorewatch.service.web.Refusal;

/** The fields of a {@link TransmissionRecord} that an event at {@code now} may change. */
final class Progress {
  private final TransmissionRecord before;
  private final Instant now;
  State state;
  int orders;
  @Nullable Instant orderedAt;
  @Nullable Instant sentAt;
  @Nullable Instant heardBackAt;
  @Nullable Instant dueAt;
  @Nullable String failure;
  @Nullable String replyCallId;
  @Nullable String reply;

  Progress(TransmissionRecord before, Instant now) {
    this.before = before;
    this.now = now;
    state = before.state();
    orders = before.orders();
    orderedAt = before.orderedAt();
    sentAt = before.sentAt();
    heardBackAt = before.heardBackAt();
    dueAt = before.dueAt();
    failure = before.failure();
    replyCallId = before.replyCallId();
    reply = before.reply();
  }

  TransmissionRecord record(int revision) {
    return new TransmissionRecord(
        before.id(),
        revision,
        state,
        before.draft(),
        orders,
        orderedAt,
        sentAt,
        heardBackAt,
        dueAt,
        failure,
        replyCallId,
        reply);
  }

  void settle(State next, @Nullable Duration wait) {
    state = next;
    dueAt = wait == null ? null : now.plus(wait);
  }

  boolean isDue() {
    return dueAt != null && !now.isBefore(dueAt);
  }

  String orderId() {
    return before.id() + "-" + orders;
  }

  void requireWaiting() {
    if (state != State.DRAFT && state != State.NO_POLL_REPLY) {
      throw Refusal.conflict("The call is no longer a draft; it is " + Json.name(state) + ".");
    }
  }
}
