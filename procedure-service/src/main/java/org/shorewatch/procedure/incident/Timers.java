package org.shorewatch.procedure.incident;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord.Reception;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord.State;
import org.shorewatch.messaging.incident.IncidentRecord.Window;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Nature;

/**
 * What is due in an incident. Timers follow from reception times alone, so a restart loses none.
 *
 * @param reminders earliest first, those already raised included
 */
record Timers(@Nullable Window window, List<Reminder> reminders) {
  /** M.541: long enough for a multi-frequency attempt to end, so that the ship hears the answer. */
  static final Duration MF_HF_WAIT = Duration.ofSeconds(60);

  /** A ship tries again within 4.5 minutes, and a man-overboard device within 10.1. */
  private static final Duration SHIP_SILENCE = Duration.ofMinutes(6);

  private static final Duration DEVICE_SILENCE = Duration.ofMinutes(11);
  private static final Timers NONE = new Timers(null, List.of());

  /** The {@code key} names this one occurrence within the incident. */
  record Reminder(String key, Instant at, String title) {}

  private record Plea(Instant at, boolean vhf) {}

  static Timers of(Incident incident, IncidentSettings settings) {
    if (incident.mergedInto() != null || incident.state() != State.OPEN) {
      return NONE;
    }
    Story story = incident.story();
    Instant answered = story.answeredAt().orElse(Instant.EPOCH);
    Instant since =
        answered.isAfter(incident.closedThrough()) ? answered : incident.closedThrough();
    return story.calls().stream()
        .filter(Timers::wantsAnswer)
        .flatMap(Timers::pleas)
        .filter(plea -> plea.at().isAfter(since))
        .min(Comparator.comparing(Plea::at).thenComparing(Plea::vhf))
        .map(first -> from(first, "/" + since.toEpochMilli(), story, settings))
        .orElse(NONE);
  }

  private static Timers from(Plea first, String episode, Story story, IncidentSettings settings) {
    List<Reminder> reminders = new ArrayList<>();
    Window window = new Window(first.at(), null);
    if (!first.vhf()) {
      Instant deadline = first.at().plus(settings.ackDeadline());
      window = new Window(first.at().plus(MF_HF_WAIT), deadline);
      reminders.add(new Reminder("window" + episode, window.opensAt(), "Acknowledge now"));
      reminders.add(new Reminder("deadline" + episode, deadline, "Acknowledgement overdue"));
    }
    Instant tooLong = first.at().plus(settings.unacknowledgedAfter());
    reminders.add(new Reminder("unacknowledged" + episode, tooLong, "Still unacknowledged"));
    boolean device = story.calls().get(0).call().distress().nature().equals(Nature.MAN_OVERBOARD);
    story
        .lastAlertAt()
        .map(last -> last.plus(device ? DEVICE_SILENCE : SHIP_SILENCE))
        .ifPresent(
            at ->
                reminders.add(
                    new Reminder("stopped/" + at.toEpochMilli(), at, "Alerts have stopped")));
    reminders.sort(Comparator.comparing(Reminder::at));
    return new Timers(window, reminders);
  }

  /** Nobody acknowledges by DSC a relay that is broadcast. */
  private static boolean wantsAnswer(Casualty call) {
    return call.isOwnAlert() || (!call.isAnswer() && call.call().to() instanceof Address.Station);
  }

  private static Stream<Plea> pleas(Casualty call) {
    return Stream.concat(
            Stream.of(call.record().heardAt(), call.record().lastHeardAt()),
            call.record().receptions().stream().map(Reception::heardAt))
        .map(at -> new Plea(at, Story.isOnVhf(call.record())));
  }
}
