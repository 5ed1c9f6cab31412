package org.shorewatch.procedure.incident;

import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.incident.IncidentRecord.State;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.service.web.Refusal;

/** One casualty's calls, and what has been done about them. */
public final class Incident {
  private final String id;
  private final Handling handling;
  private final List<Casualty> stored;
  private List<Casualty> calls;
  private @Nullable IncidentRecord record;

  Incident(String id, Handling handling, List<Casualty> calls, @Nullable IncidentRecord record) {
    this.id = id;
    this.handling = handling;
    this.stored = calls;
    this.calls = calls;
    this.record = record;
  }

  static Incident start(String id) {
    return new Incident(id, new Handling(), List.of(), null);
  }

  public String id() {
    return id;
  }

  public Story story() {
    return new Story(calls, handling.sent);
  }

  public State state() {
    return handling.outcome == null ? story().state() : State.CLOSED;
  }

  /** As last published; empty for one that has just started. */
  public Optional<IncidentRecord> record() {
    return Optional.ofNullable(record);
  }

  public int version() {
    return handling.version;
  }

  /** Refuses an action that was decided on from an older view of the incident. */
  public void requireVersion(int seen) {
    requireNotMerged();
    if (seen != handling.version) {
      throw Refusal.conflict(
              "The incident has changed since you looked at it." + handling.lastChange())
          .with("version", handling.version);
    }
  }

  public void requireNotMerged() {
    if (handling.mergedInto != null) {
      throw Refusal.conflict("This incident has been merged into another.")
          .with("mergedInto", handling.mergedInto);
    }
  }

  public void requireNotClosed() {
    if (handling.outcome != null) {
      throw Refusal.conflict("The incident is closed; reopen it first.");
    }
  }

  /** An operator's order to transmit, which a colleague's draft must not repeat unawares. */
  public void ordered(Act act, String text) {
    handling.version++;
    transmissionNews(act, text);
  }

  public void transmissionNews(Act act, String text) {
    log(new Entry(act, Entry.Kind.TRANSMISSION, text));
  }

  /** A site's receiver is often muted while it sends, so our own answer may never be heard. */
  public void sent(DistressCall call, Instant at) {
    if (!(call instanceof DistressCall.Relay)) {
      handling.sent.add(new Answer(Story.kindOf(call), at));
    }
  }

  Handling handling() {
    return handling;
  }

  List<Casualty> calls() {
    return calls;
  }

  /** Those that it has gained, or has in a newer revision, since it was loaded. */
  List<Casualty> unstoredCalls() {
    var known = new HashSet<>(stored.stream().map(Incident::edition).toList());
    return calls.stream().filter(call -> !known.contains(edition(call))).toList();
  }

  @Nullable String mergedInto() {
    return handling.mergedInto;
  }

  Instant closedThrough() {
    return handling.closedThrough;
  }

  /** Whether a call may join; long after closure, one about the same casualty is a new case. */
  boolean admits(Casualty call) {
    return handling.outcome == null
        || !call.record().heardAt().isAfter(handling.closedThrough.plus(Casualty.LIKENESS_LASTS));
  }

  void assign(Collection<Casualty> newCalls, Instant now) {
    calls = List.copyOf(newCalls);
    if (handling.outcome != null
        && calls.stream()
            .anyMatch(
                c -> !c.isAnswer() && c.record().lastHeardAt().isAfter(handling.closedThrough))) {
      handling.outcome = null;
      changed(new Act(null, now), "Reopened by a call heard after closure");
    }
  }

  /** Takes over the other's notes and actions; the caller moves the calls. */
  void absorb(Incident other, Act act) {
    handling.takeOver(other.handling);
    other.handling.mergedInto = id;
    String casualty = other.story().casualtyText();
    changed(
        act,
        "Merged in the incident of " + (casualty == null ? "an unidentified casualty" : casualty));
  }

  void changed(Act act, String text) {
    handling.version++;
    log(new Entry(act, Entry.Kind.ACTION, text));
  }

  void log(Entry entry) {
    handling.entries.add(entry);
  }

  /** Moves on to the next revision. A change of state outdates what operators have seen. */
  IncidentRecord revise(Surroundings surroundings, Instant now) {
    if (record != null && record.state() != state() && record.version() == handling.version) {
      changed(
          new Act(null, now),
          state() == State.OPEN
              ? "Open again, because no answer follows the latest alert"
              : "Now " + Json.name(state()));
    }
    record = IncidentRecords.of(this, record == null ? 1 : record.revision() + 1, surroundings);
    return record;
  }

  /** Whether its record still says what its calls and surroundings do. */
  boolean isCurrent(Surroundings surroundings) {
    return record != null
        && unstoredCalls().isEmpty()
        && record.equals(IncidentRecords.of(this, record.revision(), surroundings));
  }

  private static String edition(Casualty call) {
    return call.record().id() + "/" + call.record().revision();
  }
}
