package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.Expansion;

/** Decides which test calls are answered without an operator. Nothing else ever is. */
record TestReplies(StationSettings station) {
  static final Duration EACH_SHIP = Duration.ofMinutes(5);
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final int MOST_A_MINUTE = 10;

  /** A backlog is not answered: the ship has long stopped waiting. */
  boolean isWanted(CallRecord call, Instant now) {
    return station.answerTests()
        && call.type().equals("test")
        && call.status() == CallRecord.Status.OK
        && station.isOurs(call.to())
        && !station.isOurs(call.from())
        && Duration.between(call.lastHeardAt(), now).abs().compareTo(MINUTE) < 0;
  }

  /** {@code recent} must reach back {@link #EACH_SHIP}. */
  Optional<Plan> answer(
      CallRecord call, List<Transmitter> transmitters, List<Draft> recent, Instant now) {
    // EN 300 338-1 §11: a tenth digit names an installation, and we are none of several.
    if (!isWanted(call, now)
        || !(CallRecords.reading(call).call() instanceof Enquiry test)
        || !(test.to() instanceof Address.Station us)
        || us.identity().tenthDigit() != '0'
        || !test.from().isKnown()
        || !test.category().equals(Category.SAFETY)
        || isLimited(call, recent, now)) {
      return Optional.empty();
    }
    return call.receptions().stream()
        .sorted(Comparator.comparingDouble(copy -> copy.snrDb() == null ? 0 : -copy.snrDb()))
        .map(copy -> new Transmitter(copy.site(), call.frequencyKhz(), call.origin()))
        .filter(transmitters::contains)
        .findFirst()
        .map(
            best ->
                new Plan(test.answeredBy(us.identity()), Expansion.NONE, best, List.of(), false));
  }

  private static boolean isLimited(CallRecord call, List<Draft> recent, Instant now) {
    List<Draft> automatic =
        recent.stream()
            .filter(draft -> draft.by() == null && draft.at().plus(EACH_SHIP).isAfter(now))
            .toList();
    return automatic.stream().anyMatch(draft -> Objects.equals(draft.to(), call.from()))
        || automatic.stream().filter(draft -> draft.at().plus(MINUTE).isAfter(now)).count()
            >= MOST_A_MINUTE;
  }
}
