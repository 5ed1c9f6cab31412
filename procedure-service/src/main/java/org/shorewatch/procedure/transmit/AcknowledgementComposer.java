package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.service.web.Refusal;

/** Composes the acknowledgements of alerts and of relays. */
final class AcknowledgementComposer {
  private final CallRequest request;
  private final StationSettings station;
  private final TransmitterChoice choice;
  private final List<String> warnings = new ArrayList<>();

  AcknowledgementComposer(CallRequest request, StationSettings station, TransmitterChoice choice) {
    this.request = request;
    this.station = station;
    this.choice = choice;
  }

  Plan acknowledgement(Incident incident, Instant now) {
    ReceivedDistress received = ReceivedDistress.of(incident, request.callId());
    DistressCall call = received.intact();
    Transmitter transmitter = received.transmitter(choice, request, warnings);
    warnOfAnswer(incident, call);
    if (!(received.source().call() instanceof DistressCall.Alert)) {
      warnings.add("No alert has been heard from the casualty itself.");
    }
    IncidentRecord.Window window = incident.record().map(IncidentRecord::window).orElse(null);
    if (window != null && !Composer.isVhf(transmitter) && now.isBefore(window.opensAt())) {
      warnings.add(
          "On MF/HF, wait another %d s: the ship may still be sending on other frequencies."
              .formatted(Duration.between(now, window.opensAt()).toSeconds() + 1));
    }
    var answer =
        new DistressCall.Acknowledgement(station.identity(), call.casualty(), call.distress());
    return new Plan(answer, received.expansion(), transmitter, warnings, false);
  }

  Plan relayAcknowledgement(Incident incident) {
    Casualty relay =
        incident.story().calls().stream()
            .filter(
                call ->
                    call.call() instanceof DistressCall.Relay
                        && !station.isOurs(call.record().from()))
            .filter(call -> request.callId() == null || request.callId().equals(call.record().id()))
            .max(
                Comparator.<Casualty, Boolean>comparing(call -> station.isOurs(call.record().to()))
                    .thenComparing(call -> call.record().lastHeardAt()))
            .orElseThrow(() -> Refusal.conflict("The incident has no such relay to acknowledge."));
    var received = new ReceivedDistress(relay, incident.story());
    DistressCall call = received.intact();
    Address to = Address.ALL_SHIPS;
    if (relay.call().to() instanceof Address.Station) {
      to = new Address.Station(known(relay.call().from()));
    } else if (relay.call().to() instanceof Address.Group group) {
      to = new Address.Group(known(group.identity()));
    }
    // The sender expects the answer from the MMSI that it called.
    String called = relay.record().to();
    Identity from =
        called != null && station.isOurs(called) ? Identity.of(called) : station.identity();
    Transmitter transmitter = received.transmitter(choice, request, warnings);
    warnOfAnswer(incident, call);
    var answer = new DistressCall.RelayAcknowledgement(to, from, call.casualty(), call.distress());
    return new Plan(answer, received.expansion(), transmitter, warnings, false);
  }

  private void warnOfAnswer(Incident incident, DistressCall call) {
    Identity casualty = call.casualty();
    boolean device =
        (casualty != null && casualty.text().startsWith("972"))
            || (call.distress().nature().equals(Nature.MAN_OVERBOARD)
                && call.distress().mode().equals(Telecommand.NONE));
    if (device) {
      warnings.add(
          "This is a man-overboard device. An acknowledgement stops its transmitter, so no more"
              + " positions will come by DSC.");
    }
    if (incident.state() != IncidentRecord.State.OPEN) {
      warnings.add("The incident is already " + Json.name(incident.state()) + ".");
    }
    incident
        .record()
        .map(IncidentRecord::responsibility)
        .filter(area -> !area.ours())
        .ifPresent(area -> warnings.add("The casualty is in the area of " + area.name() + "."));
  }

  private static Identity known(Identity identity) {
    if (!identity.isKnown()) {
      throw Refusal.conflict("The relay's MMSI has errors, so the answer could not be addressed.");
    }
    return identity;
  }
}
