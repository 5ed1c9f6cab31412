package org.shorewatch.procedure.incident;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord.State;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** What an incident's calls say when taken together, in whatever order they arrived. */
public final class Story {

  /**
   * The casualty's own word beats a relay's, and a relay's an acknowledgement's; then the later.
   */
  private static final Comparator<Casualty> AUTHORITY =
      Comparator.comparing(Casualty::isOwnAlert)
          .thenComparing(call -> !call.isAnswer())
          .thenComparing(call -> call.record().lastHeardAt())
          .thenComparing(call -> call.record().id());

  private final List<Casualty> calls;
  private final List<Answer> sent;

  Story(Collection<Casualty> calls, List<Answer> sent) {
    this.calls = calls.stream().sorted(AUTHORITY.reversed()).toList();
    this.sent = sent;
  }

  static boolean isOnVhf(CallRecord call) {
    return Frequency.ofKhz(call.frequencyKhz()).mode() == Mode.DSC_VHF;
  }

  /** The most authoritative first. */
  public List<Casualty> calls() {
    return calls;
  }

  Stream<CallRecord> records() {
    return calls.stream().map(Casualty::record);
  }

  Instant lastHeardAt() {
    return records().map(CallRecord::lastHeardAt).max(Comparator.naturalOrder()).orElseThrow();
  }

  @Nullable String casualty() {
    return first(CallRecord::casualty);
  }

  /** The reading with the fewest unknown digits. */
  @Nullable String casualtyText() {
    return records()
        .map(CallRecord::casualtyText)
        .filter(Objects::nonNull)
        .min(Comparator.comparingLong(text -> text.chars().filter(c -> c == '?').count()))
        .orElse(null);
  }

  @Nullable String nature() {
    return calls.stream()
        .filter(call -> call.call().distress().nature().isKnown())
        .findFirst()
        .orElse(calls.get(0))
        .record()
        .nature();
  }

  @Nullable String first(Function<CallRecord, @Nullable String> field) {
    return records().map(field).filter(Objects::nonNull).findFirst().orElse(null);
  }

  Optional<Instant> lastAlertAt() {
    return calls.stream()
        .filter(Casualty::isOwnAlert)
        .findFirst()
        .map(call -> call.record().lastHeardAt());
  }

  Optional<Instant> answeredAt() {
    return answers().map(Answer::at).max(Comparator.naturalOrder());
  }

  /** Closure aside, which is for an operator to decide. */
  State state() {
    Instant alerted = lastAlertAt().orElse(Instant.MIN);
    List<Answer.Kind> standing =
        answers().filter(a -> !a.at().isBefore(alerted)).map(Answer::kind).toList();
    if (standing.isEmpty()) {
      return State.OPEN;
    }
    return standing.contains(Answer.Kind.CANCELLATION) ? State.CANCELLED : State.ACKNOWLEDGED;
  }

  /** Acknowledging a relay does not stop the alerts of a casualty that is sending its own. */
  private Stream<Answer> answers() {
    boolean alerting = calls.stream().anyMatch(call -> call.call() instanceof DistressCall.Alert);
    boolean identified = casualty() != null;
    Stream<Answer> heard =
        calls.stream()
            .filter(call -> call.isAnswer() && isSound(call, identified))
            .map(call -> new Answer(kindOf(call.call()), call.record().lastHeardAt()));
    return Stream.concat(heard, sent.stream())
        .filter(answer -> !alerting || answer.kind() != Answer.Kind.RELAY_ACKNOWLEDGEMENT);
  }

  static Answer.Kind kindOf(DistressCall answer) {
    if (answer instanceof DistressCall.Cancellation) {
      return Answer.Kind.CANCELLATION;
    }
    return answer instanceof DistressCall.Acknowledgement
        ? Answer.Kind.ACKNOWLEDGEMENT
        : Answer.Kind.RELAY_ACKNOWLEDGEMENT;
  }

  /** EN 300 338-1 §8.2.2: what must be free of errors for an acknowledgement to count. */
  private static boolean isSound(Casualty answer, boolean identified) {
    DistressCall call = answer.call();
    if (call.casualty() == null) {
      return !identified && call.distress().isKnown();
    }
    return answer.record().casualty() != null
        && (isOnVhf(answer.record()) || call.distress().mode().isKnown());
  }
}
