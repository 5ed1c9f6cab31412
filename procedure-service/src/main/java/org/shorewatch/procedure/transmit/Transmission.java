package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.messaging.transmit.TransmissionRecord.State;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.service.web.Refusal;

/** The course of one outgoing call. An instance takes one event, and may then hold an order. */
final class Transmission {
  private static final Duration DRAFT_LIFE = Duration.ofMinutes(2);

  /** After an order has expired: time to finish the longest call and to report. */
  private static final Duration REPORT_WAIT = Duration.ofSeconds(20);

  private static final Duration CLOCK_SKEW = Duration.ofSeconds(5);

  private final TransmissionRecord before;
  private final Orders air;
  private final StationSettings station;
  private final Instant now;
  private State state;
  private int orders;
  private @Nullable Instant orderedAt;
  private @Nullable Instant sentAt;
  private @Nullable Instant heardBackAt;
  private @Nullable Instant dueAt;
  private @Nullable String failure;
  private @Nullable String replyCallId;
  private @Nullable String reply;
  private @Nullable TransmitOrder order;

  Transmission(TransmissionRecord before, StationSettings station, Instant now) {
    this.before = before;
    this.station = station;
    this.now = now;
    air = new Orders(before.draft());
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

  static TransmissionRecord drafted(String id, Draft draft) {
    return new TransmissionRecord(
        id,
        0,
        State.DRAFT,
        draft,
        0,
        null,
        null,
        null,
        draft.at().plus(DRAFT_LIFE),
        null,
        null,
        null);
  }

  static String idOf(TransmitReport report) {
    return report.orderId().replaceFirst("-[0-9]+$", "");
  }

  TransmissionRecord before() {
    return before;
  }

  TransmissionRecord after(int revision) {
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

  Optional<TransmitOrder> order() {
    return Optional.ofNullable(order);
  }

  /** The second of the two actions. */
  void confirm(String operator) {
    requireWaiting();
    if (!operator.equals(before.draft().by())) {
      throw Refusal.forbidden("Only the operator who drafted a call can confirm it.");
    }
    if (isDue()) {
      throw Refusal.conflict("The draft has lapsed; make a new one.");
    }
    give(state == State.DRAFT && before.draft().pollFirst());
  }

  void sendTestReply() {
    if (!before.draft().type().equals("test-ack")) {
      throw new IllegalStateException("Safety rule 5: only a test reply goes without an operator");
    }
    give(false);
  }

  void discard() {
    requireWaiting();
    settle(State.DISCARDED, null);
  }

  void report(TransmitReport report) {
    if (!report.orderId().equals(orderId()) || sentAt != null) {
      return;
    }
    if (report.failure() == null) {
      sent(report.at());
    } else if (state == State.QUEUED || state == State.POLLING || state == State.FAILED) {
      fail(report.failure());
    }
  }

  /** Returns whether the call belongs to this transmission, even if it says nothing new. */
  boolean hear(CallRecord call) {
    if (orderedAt == null
        || call.lastHeardAt().plus(CLOCK_SKEW).isBefore(orderedAt)
        || state == State.DISCARDED) {
      return false;
    }
    if (state == State.POLLING || state == State.NO_POLL_REPLY) {
      boolean inRange = state == State.POLLING && !isDue() && air.isAnsweredBy(call, true);
      if (inRange) {
        give(false);
      }
      return inRange;
    }
    if (air.isEchoedBy(call)) {
      heardBackAt = heardBackAt == null ? call.lastHeardAt() : heardBackAt;
      sent(call.lastHeardAt());
      return true;
    }
    if (!air.isAnsweredBy(call, false)) {
      return false;
    }
    if (replyCallId == null || replyCallId.equals(call.id())) {
      replyCallId = call.id();
      reply = call.summary();
      failure = null;
      settle(State.ANSWERED, null);
    }
    return true;
  }

  void tick() {
    if (dueAt == null || !isDue()) {
      return;
    }
    if (state == State.DRAFT || state == State.NO_POLL_REPLY) {
      settle(State.DISCARDED, null);
    } else if (sentAt == null) {
      fail(before.draft().site() + " did not report, so the call may not have been sent");
    } else if (state != State.POLLING) {
      settle(State.UNANSWERED, null);
    } else if (air.mode() == Mode.DSC_HF
        && orders == 1
        && now.isBefore(dueAt.plus(station.orderLife()))) {
      // EN 300 338-1 §13: once more on MF/HF; but not long afterwards, as after a restart.
      give(true);
    } else {
      settle(State.NO_POLL_REPLY, DRAFT_LIFE);
    }
  }

  private void give(boolean poll) {
    orders++;
    orderedAt = now;
    sentAt = null;
    Instant expiresAt = now.plus(station.orderLife());
    order = poll ? air.forPoll(orderId(), expiresAt) : air.forCall(orderId(), expiresAt);
    settle(poll ? State.POLLING : State.QUEUED, station.orderLife().plus(REPORT_WAIT));
  }

  private void sent(Instant at) {
    sentAt = sentAt == null ? at : sentAt;
    if (state == State.POLLING) {
      settle(state, Duration.ofSeconds(air.mode() == Mode.DSC_VHF ? 5 : 25));
    } else if (state == State.QUEUED || state == State.FAILED) {
      failure = null;
      settle(State.SENT, air.wantsReply() ? station.replyTimeout() : null);
    }
  }

  /** A failed poll ends the call for good: a late word on it must not pass for the call's. */
  private void fail(String cause) {
    if (state == State.POLLING) {
      orderedAt = null;
      orders++;
    }
    failure = cause;
    settle(State.FAILED, null);
  }

  private void settle(State next, @Nullable Duration wait) {
    state = next;
    dueAt = wait == null ? null : now.plus(wait);
  }

  private boolean isDue() {
    return dueAt != null && !now.isBefore(dueAt);
  }

  private String orderId() {
    return before.id() + "-" + orders;
  }

  private void requireWaiting() {
    if (state != State.DRAFT && state != State.NO_POLL_REPLY) {
      throw Refusal.conflict("The call is no longer a draft; it is " + Json.name(state) + ".");
    }
  }
}
