package org.shorewatch.alert.alarm;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.alarm.AlarmRecord.Ending;
import org.shorewatch.messaging.alarm.AlarmRecord.State;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/** Builds a new alarm, or the next revision of one. */
public final class AlarmDraft {
  private static final BinaryOperator<Instant> EARLIER =
      BinaryOperator.minBy(Comparator.naturalOrder());
  private static final BinaryOperator<Instant> LATER =
      BinaryOperator.maxBy(Comparator.naturalOrder());

  private final AlarmRecord base;
  private final SortedSet<String> sites;
  private String title;
  private String detail;
  private @Nullable CallRecord lead;
  private @Nullable Position position;
  private @Nullable String positionText;
  private @Nullable Double frequencyKhz;
  private @Nullable String incidentId;
  private @Nullable String navtexMessageId;
  private Instant heardAt;
  private Instant lastHeardAt;
  private @Nullable Instant escalatedAt;
  private @Nullable Instant endedAt;
  private @Nullable Ending ending;

  private AlarmDraft(AlarmRecord base) {
    this.base = base;
    sites = new TreeSet<>(base.sites());
    title = base.title();
    detail = base.detail();
    position = base.position();
    positionText = base.positionText();
    frequencyKhz = base.frequencyKhz();
    incidentId = base.incidentId();
    navtexMessageId = base.navtexMessageId();
    heardAt = base.heardAt();
    lastHeardAt = base.lastHeardAt();
    escalatedAt = base.escalatedAt();
    endedAt = base.endedAt();
    ending = base.ending();
  }

  public static AlarmDraft raise(
      String id,
      AlarmPriority priority,
      String subject,
      Origin origin,
      Instant heardAt,
      Instant now) {
    return new AlarmDraft(
        new AlarmRecord(
            id,
            0,
            priority,
            State.SOUNDING,
            subject,
            "",
            "",
            null,
            null,
            null,
            null,
            null,
            false,
            origin,
            List.of(),
            null,
            null,
            null,
            null,
            heardAt,
            heardAt,
            now,
            null,
            null,
            null,
            null,
            null));
  }

  public static AlarmDraft revise(AlarmRecord alarm) {
    return new AlarmDraft(alarm);
  }

  public AlarmDraft saying(String newTitle, String newDetail) {
    title = newTitle;
    detail = newDetail;
    return this;
  }

  /** Takes the casualty from this call. A position is kept until a call brings another. */
  public AlarmDraft ledBy(CallRecord call) {
    lead = call;
    frequencyKhz = call.frequencyKhz();
    if (call.position() != null || position == null || call.id().equals(base.callId())) {
      position = call.position();
      positionText = call.positionText();
    }
    return this;
  }

  public AlarmDraft heard(Instant first, Instant last) {
    heardAt = EARLIER.apply(heardAt, first);
    lastHeardAt = LATER.apply(lastHeardAt, last);
    return this;
  }

  public AlarmDraft at(Collection<String> moreSites) {
    sites.addAll(moreSites);
    return this;
  }

  public AlarmDraft on(@Nullable Double khz) {
    frequencyKhz = khz;
    return this;
  }

  public AlarmDraft linkedTo(@Nullable String incident, @Nullable String navtexMessage) {
    incidentId = incident;
    navtexMessageId = navtexMessage;
    return this;
  }

  public AlarmDraft escalated(Instant at) {
    escalatedAt = at;
    return this;
  }

  /** The latest ending stands, but nothing replaces a closure. */
  public AlarmDraft ended(Ending how, Instant at) {
    if (ending != Ending.CLOSED
        && (endedAt == null || how == Ending.CLOSED || at.isAfter(endedAt))) {
      ending = how;
      endedAt = at;
    }
    return this;
  }

  /** The revision rises only if something has changed. */
  public AlarmRecord build() {
    return build(base.revision()).equals(base) ? base : build(base.revision() + 1);
  }

  private AlarmRecord build(int revision) {
    return new AlarmRecord(
        base.id(),
        revision,
        base.priority(),
        base.state(),
        base.subject(),
        title,
        detail,
        lead == null ? base.casualty() : lead.casualty(),
        lead == null ? base.casualtyText() : lead.casualtyText(),
        lead == null ? base.nature() : lead.nature(),
        position,
        positionText,
        lead == null ? base.doubtful() : lead.status() == CallRecord.Status.DAMAGED,
        base.origin(),
        List.copyOf(sites),
        frequencyKhz,
        lead == null ? base.callId() : lead.id(),
        incidentId,
        navtexMessageId,
        heardAt,
        lastHeardAt,
        base.raisedAt(),
        escalatedAt,
        endedAt,
        ending,
        base.silencedBy(),
        base.silencedAt());
  }
}
