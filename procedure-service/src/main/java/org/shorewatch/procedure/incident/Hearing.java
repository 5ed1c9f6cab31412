package org.shorewatch.procedure.incident;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord.Reception;
import org.shorewatch.messaging.call.Casualty;

/**
 * How one site heard an incident's calls on one frequency.
 *
 * @param direct it heard the casualty itself, not others speaking of it
 */
public record Hearing(
    String site,
    double frequencyKhz,
    boolean direct,
    int receptions,
    @Nullable Double bestSnrDb,
    Instant lastHeardAt) {

  private static final Comparator<Hearing> STRENGTH =
      Comparator.comparing(Hearing::direct)
          .thenComparingDouble(
              hearing -> hearing.bestSnrDb == null ? Double.NEGATIVE_INFINITY : hearing.bestSnrDb);

  /** The best first. */
  public static List<Hearing> of(List<Casualty> calls) {
    Map<String, Hearing> hearings = new TreeMap<>();
    for (Casualty call : calls) {
      double khz = call.record().frequencyKhz();
      String casualty = call.record().casualty();
      boolean direct =
          call.isOwnAlert() || (casualty != null && casualty.equals(call.record().from()));
      for (Reception copy : call.record().receptions()) {
        hearings.merge(
            copy.site() + " " + khz + " " + direct,
            new Hearing(copy.site(), khz, direct, 1, copy.snrDb(), copy.heardAt()),
            Hearing::and);
      }
    }
    return hearings.values().stream().sorted(STRENGTH.reversed()).toList();
  }

  private Hearing and(Hearing other) {
    return new Hearing(
        site,
        frequencyKhz,
        direct,
        receptions + other.receptions,
        STRENGTH.compare(this, other) >= 0 ? bestSnrDb : other.bestSnrDb,
        lastHeardAt.isAfter(other.lastHeardAt) ? lastHeardAt : other.lastHeardAt);
  }
}
