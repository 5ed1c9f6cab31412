package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.procedure.transmit.CallRequest.DistressRequest;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Coordinates;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.FixTime;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.service.web.Refusal;

/** Composes distress acknowledgements, relays and relay acknowledgements. */
final class DistressComposer {
  private final CallRequest request;
  private final StationSettings station;
  private final TransmitterChoice choice;
  private final List<String> warnings = new ArrayList<>();

  DistressComposer(CallRequest request, StationSettings station, TransmitterChoice choice) {
    this.request = request;
    this.station = station;
    this.choice = choice;
  }

  Plan acknowledgement(Incident incident, Instant now) {
    ReceivedDistress received = latest(incident);
    DistressCall call = received.intact();
    Transmitter transmitter = transmitterFor(received);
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
    Transmitter transmitter = transmitterFor(received);
    warnOfAnswer(incident, call);
    var answer = new DistressCall.RelayAcknowledgement(to, from, call.casualty(), call.distress());
    return new Plan(answer, received.expansion(), transmitter, warnings, false);
  }

  Plan relay(Incident incident) {
    ReceivedDistress received = latest(incident);
    DistressCall call = received.intact();
    if (incident.state() == IncidentRecord.State.CANCELLED) {
      warnings.add("The casualty has cancelled its alert.");
    }
    return relay(call.casualty(), call.distress(), received.expansion(), transmitterFor(received));
  }

  Plan relayByHand(DistressRequest entered, @Nullable Incident incident) {
    Transmitter transmitter = incident == null ? choice.only() : transmitterFor(latest(incident));
    Position position = entered.position();
    var distress =
        new DistressInfo(
            Fields.optional("distress.nature", entered.nature(), Nature::named)
                .orElse(Nature.UNDESIGNATED),
            position == null ? Coordinates.NONE : Coordinates.of(position),
            Fields.optional("distress.time", entered.time(), DistressComposer::time)
                .orElse(FixTime.NONE),
            Composer.isVhf(transmitter) ? Telecommand.VHF_TELEPHONY : Telecommand.SSB_TELEPHONY);
    return relay(
        Fields.optional("distress.casualty", entered.casualty(), Fields::mmsi)
            .map(Identity::of)
            .orElse(null),
        distress,
        position == null ? Expansion.NONE : Expansion.of(Expansion.FinePosition.of(position)),
        transmitter);
  }

  private Plan relay(
      @Nullable Identity casualty,
      DistressInfo distress,
      Expansion expansion,
      Transmitter transmitter) {
    Address to = Fields.address(request);
    if (to.equals(Address.ALL_SHIPS) && !Composer.isVhf(transmitter)) {
      warnings.add("On MF/HF this alarms ships far away; consider addressing an area.");
    }
    return new Plan(
        new DistressCall.Relay(to, station.identity(), casualty, distress),
        expansion,
        transmitter,
        warnings,
        false);
  }

  private static ReceivedDistress latest(Incident incident) {
    return new ReceivedDistress(incident.story().calls().get(0), incident.story());
  }

  private Transmitter transmitterFor(ReceivedDistress received) {
    return choice.best(received.hearings(), request.frequencyKhz() != null, warnings);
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

  private static FixTime time(String text) {
    if (!text.matches("([01]?[0-9]|2[0-3]):?[0-5][0-9]")) {
      throw new IllegalArgumentException("write a time like 09:15");
    }
    int time = Integer.parseInt(text.replace(":", ""));
    return FixTime.of(LocalTime.of(time / 100, time % 100));
  }
}
