package org.shorewatch.alert.raising;

import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shorewatch.alert.alarm.AlarmBoard;
import org.shorewatch.alert.alarm.AlarmDraft;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.alarm.AlarmRecord.Ending;
import org.shorewatch.messaging.alarm.AlarmRecord.State;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.identity.ContentId;

/** One alarm for each casualty, and another only for news. In doubt, a call sounds. */
final class DistressRules {
  /** A casualty heard of again after this long is news. */
  private static final Duration QUIET = Duration.ofHours(1);

  private static final int REMEMBERED_CALLS = 5000;

  private final Clock clock;

  /** The calls that alarms name. Without one, an alarm is matched by its casualty's MMSI alone. */
  private final Map<String, Casualty> calls = new HashMap<>();

  DistressRules(Clock clock) {
    this.clock = clock;
  }

  void remember(Casualty casualty) {
    calls.merge(
        casualty.record().id(),
        casualty,
        (a, b) -> a.record().revision() > b.record().revision() ? a : b);
  }

  List<AlarmRecord> hear(Casualty casualty, AlarmBoard board) {
    CallRecord call = casualty.record();
    Casualty known = calls.get(call.id());
    if (known != null
        && known.record().revision() > call.revision()
        && !matches(known, board).isEmpty()) {
      return List.of();
    }
    // The revision is in the id because one call can raise twice: when doubtful, then when clear.
    String id = ContentId.of("alarm", call.id(), call.revision());
    Optional<AlarmRecord> current =
        board.find(id).or(() -> episode(casualty, board).filter(alarm -> !isNews(casualty, alarm)));
    AlarmDraft draft = current.map(AlarmDraft::revise).orElseGet(() -> raise(id, call));
    if (current.isEmpty() || tellsMore(casualty, current.get())) {
      CallWords.describedBy(draft, AlarmPriority.DISTRESS, call);
    }
    ending(casualty).ifPresent(how -> draft.ended(how, call.lastHeardAt()));
    forgetUnnamed(board);
    remember(casualty);
    return List.of(CallWords.heardIn(draft, call).build());
  }

  private AlarmDraft raise(String id, CallRecord call) {
    String subject = "distress/" + Objects.requireNonNullElse(call.casualty(), call.id());
    return AlarmDraft.raise(
        id, AlarmPriority.DISTRESS, subject, call.origin(), call.heardAt(), clock.instant());
  }

  /** The latest alarm about this casualty that the call lies near in time. */
  private Optional<AlarmRecord> episode(Casualty casualty, AlarmBoard board) {
    CallRecord call = casualty.record();
    List<AlarmRecord> matches = matches(casualty, board);
    boolean fitsTwoShips =
        matches.stream().map(AlarmRecord::casualty).filter(Objects::nonNull).distinct().count() > 1;
    return matches.stream()
        .filter(alarm -> !fitsTwoShips || call.id().equals(alarm.callId()))
        .max(
            Comparator.comparing(
                    (AlarmRecord alarm) -> !alarm.heardAt().isAfter(call.lastHeardAt()))
                .thenComparing(AlarmRecord::raisedAt)
                .thenComparing(AlarmRecord::lastHeardAt));
  }

  private List<AlarmRecord> matches(Casualty casualty, AlarmBoard board) {
    CallRecord call = casualty.record();
    return board.all().stream()
        .filter(
            alarm -> alarm.priority() == AlarmPriority.DISTRESS && alarm.origin() == call.origin())
        .filter(alarm -> isAbout(casualty, alarm))
        .filter(
            alarm ->
                call.lastHeardAt().isAfter(alarm.heardAt().minus(QUIET))
                    && call.heardAt().isBefore(alarm.lastHeardAt().plus(QUIET)))
        .toList();
  }

  private boolean isAbout(Casualty casualty, AlarmRecord alarm) {
    CallRecord call = casualty.record();
    if (call.casualty() != null && alarm.casualty() != null) {
      return call.casualty().equals(alarm.casualty());
    }
    Casualty lead = calls.get(alarm.callId());
    return lead == null ? call.id().equals(alarm.callId()) : casualty.sameAs(lead);
  }

  private boolean isNews(Casualty casualty, AlarmRecord alarm) {
    CallRecord call = casualty.record();
    if (casualty.isAnswer()) {
      return false;
    }
    boolean alert = casualty.isOwnAlert();
    // Relays go on after an acknowledgement as a matter of course, but not after a closure.
    if (alarm.endedAt() != null
        && call.lastHeardAt().isAfter(alarm.endedAt())
        && (alert || alarm.ending() == Ending.CLOSED)) {
      return true;
    }
    if (alarm.state() == State.SOUNDING || call.status() != CallRecord.Status.OK) {
      return false;
    }
    // EN 300 338-1 §8.2.1: the alarm sounds again when a damaged call is first read clearly.
    return alarm.doubtful() || (alert && hasNewNature(casualty, alarm));
  }

  private boolean hasNewNature(Casualty alert, AlarmRecord alarm) {
    Casualty lead = calls.get(alarm.callId());
    Nature nature = alert.call().distress().nature();
    return lead != null
        && lead.isOwnAlert()
        && alert.record().heardAt().isAfter(lead.record().heardAt())
        && !nature.equals(Nature.UNDESIGNATED)
        && !nature.equals(lead.call().distress().nature());
  }

  /**
   * A clear call outranks a damaged one, the casualty's own word a relay, and a relay an answer.
   */
  private boolean tellsMore(Casualty casualty, AlarmRecord alarm) {
    Casualty lead = calls.get(alarm.callId());
    if (lead == null) {
      return !casualty.isAnswer() && casualty.record().status() == CallRecord.Status.OK;
    }
    Comparator<Casualty> worth =
        Comparator.comparing((Casualty c) -> !c.isAnswer())
            .thenComparing(c -> c.record().status() == CallRecord.Status.OK)
            .thenComparing(c -> c.record().casualty() != null)
            .thenComparing(Casualty::isOwnAlert)
            .thenComparing(c -> c.record().heardAt());
    return casualty.record().id().equals(alarm.callId()) || worth.compare(casualty, lead) > 0;
  }

  /** EN 300 338-1 §8.2.2: an acknowledgement counts only when it is certain whom it is for. */
  private static Optional<Ending> ending(Casualty casualty) {
    if (casualty.record().status() != CallRecord.Status.OK
        && casualty.record().casualty() == null) {
      return Optional.empty();
    }
    if (casualty.call() instanceof DistressCall.Cancellation) {
      return Optional.of(Ending.CANCELLED);
    }
    return casualty.call() instanceof DistressCall.Acknowledgement
        ? Optional.of(Ending.ACKNOWLEDGED)
        : Optional.empty();
  }

  private void forgetUnnamed(AlarmBoard board) {
    if (calls.size() > board.all().size() + REMEMBERED_CALLS) {
      Set<String> named =
          board.all().stream()
              .map(AlarmRecord::callId)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
      calls.keySet().retainAll(named);
    }
  }
}
