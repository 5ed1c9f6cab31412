package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
  private final Progress progress;
  private @Nullable TransmitOrder order;

  Transmission(TransmissionRecord before, StationSettings station, Instant now) {
    this.before = before;
    this.station = station;
    this.now = now;
    air = new Orders(before.draft());
    progress = new Progress(before, now);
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
    return progress.record(revision);
  }

  Optional<TransmitOrder> order() {
    return Optional.ofNullable(order);
  }

  /** The second of the two actions. */
  void confirm(String operator) {
    progress.requireWaiting();
    if (!operator.equals(before.draft().by())) {
      throw Refusal.forbidden("Only the operator who drafted a call can confirm it.");
    }
    if (progress.isDue()) {
      throw Refusal.conflict("The draft has lapsed; make a new one.");
    }
    give(progress.state == State.DRAFT && before.draft().pollFirst());
  }

  void sendTestReply() {
    if (!before.draft().type().equals("test-ack")) {
      throw new IllegalStateException("Safety rule 5: only a test reply goes without an operator");
    }
    give(false);
  }

  void discard() {
    progress.requireWaiting();
    progress.settle(State.DISCARDED, null);
  }

  void report(TransmitReport report) {
    if (!report.orderId().equals(progress.orderId())
        || !report.site().equals(before.draft().site())
        || progress.sentAt != null) {
      return;
    }
    if (report.failure() == null) {
      sent(report.at());
    } else if (progress.state == State.QUEUED
        || progress.state == State.POLLING
        || progress.state == State.FAILED) {
      fail(report.failure());
    }
  }

  /** Returns whether the call belongs to this transmission, even if it says nothing new. */
  boolean hear(CallRecord call) {
    if (progress.orderedAt == null
        || call.lastHeardAt().plus(CLOCK_SKEW).isBefore(progress.orderedAt)
        || progress.state == State.DISCARDED) {
      return false;
    }
    if (progress.state == State.POLLING || progress.state == State.NO_POLL_REPLY) {
      boolean inRange =
          progress.state == State.POLLING && !progress.isDue() && air.isAnsweredBy(call, true);
      if (inRange) {
        give(false);
      }
      return inRange;
    }
    if (air.isEchoedBy(call)) {
      progress.heardBackAt =
          progress.heardBackAt == null ? call.lastHeardAt() : progress.heardBackAt;
      sent(call.lastHeardAt());
      return true;
    }
    if (!air.isAnsweredBy(call, false)) {
      return false;
    }
    if (progress.replyCallId == null || progress.replyCallId.equals(call.id())) {
      progress.replyCallId = call.id();
      progress.reply = call.summary();
      progress.failure = null;
      progress.settle(State.ANSWERED, null);
    }
    return true;
  }

  void tick() {
    if (progress.dueAt == null || !progress.isDue()) {
      return;
    }
    if (progress.state == State.DRAFT || progress.state == State.NO_POLL_REPLY) {
      progress.settle(State.DISCARDED, null);
    } else if (progress.sentAt == null) {
      fail(before.draft().site() + " did not report, so the call may not have been sent");
    } else if (progress.state != State.POLLING) {
      progress.settle(State.UNANSWERED, null);
    } else if (air.mode() == Mode.DSC_HF
        && progress.orders == 1
        && now.isBefore(progress.dueAt.plus(station.orderLife()))) {
      // EN 300 338-1 §13: once more on MF/HF; but not long afterwards, as after a restart.
      give(true);
    } else {
      progress.settle(State.NO_POLL_REPLY, DRAFT_LIFE);
    }
  }

  private void give(boolean poll) {
    progress.orders++;
    progress.orderedAt = now;
    progress.sentAt = null;
    Instant expiresAt = now.plus(station.orderLife());
    order =
        poll
            ? air.forPoll(progress.orderId(), expiresAt)
            : air.forCall(progress.orderId(), expiresAt);
    progress.settle(poll ? State.POLLING : State.QUEUED, station.orderLife().plus(REPORT_WAIT));
  }

  private void sent(Instant at) {
    progress.sentAt = progress.sentAt == null ? at : progress.sentAt;
    if (progress.state == State.POLLING) {
      progress.settle(progress.state, Duration.ofSeconds(air.mode() == Mode.DSC_VHF ? 5 : 25));
    } else if (progress.state == State.QUEUED || progress.state == State.FAILED) {
      progress.failure = null;
      progress.settle(State.SENT, air.wantsReply() ? station.replyTimeout() : null);
    }
  }

  /** A failed poll ends the call for good: a late word on it must not pass for the call's. */
  private void fail(String cause) {
    if (progress.state == State.POLLING) {
      progress.orderedAt = null;
      progress.orders++;
    }
    progress.failure = cause;
    progress.settle(State.FAILED, null);
  }
}
