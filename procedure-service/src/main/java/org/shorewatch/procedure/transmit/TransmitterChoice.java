package org.shorewatch.procedure.transmit;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Hearing;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.web.Refusal;

/** Narrows the transmitters down to the one that a call goes out on. */
record TransmitterChoice(List<Transmitter> candidates) {
  /** Safety rule 7: what was not heard live is never answered by a real transmitter. */
  static TransmitterChoice of(List<Transmitter> all, CallRequest request, @Nullable Origin origin) {
    TransmitterChoice choice =
        new TransmitterChoice(all).narrowed(any -> true, "No site is reporting a transmitter.");
    if (origin != null) {
      choice =
          choice.narrowed(
              transmitter -> transmitter.origin() == origin,
              "The incident is %s, and there is no %1$s transmitter.".formatted(Json.name(origin)));
    }
    String site = request.site();
    if (site != null && !site.isBlank()) {
      choice = choice.narrowed(t -> t.site().equals(site), "That site cannot transmit.");
    }
    Double khz = request.frequencyKhz();
    return khz == null
        ? choice
        : choice.narrowed(t -> isOn(t, khz), "There is no transmitter for that frequency.");
  }

  TransmitterChoice narrowed(Predicate<Transmitter> test, String otherwise) {
    List<Transmitter> left = candidates.stream().filter(test).toList();
    if (left.isEmpty()) {
      throw Refusal.conflict(
          otherwise + (candidates.isEmpty() ? "" : " Available: " + names() + "."));
    }
    return new TransmitterChoice(left);
  }

  /**
   * The best of those that heard the calls being answered; failing that, one on their frequency.
   *
   * @param warnings is told when the choice is second best
   */
  Transmitter best(List<Hearing> hearings, boolean frequencyWasChosen, List<String> warnings) {
    for (Hearing heard : hearings) {
      for (Transmitter transmitter : candidates) {
        if (transmitter.site().equals(heard.site()) && isOn(transmitter, heard.frequencyKhz())) {
          return transmitter;
        }
      }
    }
    Predicate<Transmitter> tuned =
        t -> hearings.stream().anyMatch(heard -> isOn(t, heard.frequencyKhz()));
    Transmitter other =
        frequencyWasChosen
            ? only()
            : narrowed(tuned, "There is no transmitter on the frequency that it was heard on.")
                .candidates
                .get(0);
    warnings.add(other + " did not hear the call being answered, and may not be heard in turn.");
    return other;
  }

  Transmitter only() {
    if (candidates.size() > 1) {
      throw Refusal.badParameter("site", "and 'frequencyKhz' must pick one of: " + names());
    }
    return candidates.get(0);
  }

  private String names() {
    return String.join(", ", candidates.stream().map(Transmitter::toString).toList());
  }

  static boolean isOn(Transmitter transmitter, double khz) {
    return Math.abs(transmitter.frequencyKhz() - khz) < 0.001;
  }
}
