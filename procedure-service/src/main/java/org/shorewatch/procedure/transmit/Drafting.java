package org.shorewatch.procedure.transmit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.service.web.Refusal;

/** Turns an operator's request into a plan, or refuses it with the reason. */
record Drafting(StationSettings station, List<Transmitter> transmitters, Instant now) {
  Plan plan(CallRequest request, @Nullable Incident incident) {
    Identity from = station.identity();
    if (incident != null) {
      incident.requireNotMerged();
      incident.requireNotClosed();
    }
    TransmitterChoice choice =
        TransmitterChoice.of(
            transmitters,
            request,
            incident == null ? null : incident.story().calls().get(0).record().origin());
    var answers = new AcknowledgementComposer(request, station, choice);
    var relays = new RelayComposer(request, from, choice);
    return switch (request.type()) {
      case DISTRESS_ACK -> answers.acknowledgement(required(incident), now);
      case DISTRESS_RELAY_ACK -> answers.relayAcknowledgement(required(incident));
      case DISTRESS_RELAY ->
          request.distress() == null
              ? relays.relay(required(incident))
              : relays.relayByHand(request.distress(), incident);
      default -> new Composer(request, from, choice).plan();
    };
  }

  private static Incident required(@Nullable Incident incident) {
    if (incident == null) {
      throw Refusal.badParameter("incidentId", "is required");
    }
    return incident;
  }
}
