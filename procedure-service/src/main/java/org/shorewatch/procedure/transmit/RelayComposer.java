package org.shorewatch.procedure.transmit;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

/** Composes distress relays, from what was received or from what an operator enters. */
record RelayComposer(CallRequest request, Identity from, TransmitterChoice choice) {
  Plan relay(Incident incident) {
    List<String> warnings = new ArrayList<>();
    ReceivedDistress received = ReceivedDistress.of(incident, request.callId());
    DistressCall call = received.intact();
    if (incident.state() == IncidentRecord.State.CANCELLED) {
      warnings.add("The casualty has cancelled its alert.");
    }
    return relay(
        call.casualty(),
        call.distress(),
        received.expansion(),
        received.transmitter(choice, request, warnings),
        warnings);
  }

  Plan relayByHand(DistressRequest entered, @Nullable Incident incident) {
    List<String> warnings = new ArrayList<>();
    Transmitter transmitter =
        incident == null
            ? choice.only()
            : ReceivedDistress.of(incident, request.callId())
                .transmitter(choice, request, warnings);
    Position position =
        entered.position() == null
            ? null
            : Fields.read(
                "distress.position", entered.position(), at -> new Position(at.lat(), at.lon()));
    var distress =
        new DistressInfo(
            Fields.optional("distress.nature", entered.nature(), Nature::named)
                .orElse(Nature.UNDESIGNATED),
            position == null ? Coordinates.NONE : Coordinates.of(position),
            Fields.optional("distress.time", entered.time(), RelayComposer::time)
                .orElse(FixTime.NONE),
            Composer.isVhf(transmitter) ? Telecommand.VHF_TELEPHONY : Telecommand.SSB_TELEPHONY);
    return relay(
        Fields.optional("distress.casualty", entered.casualty(), Fields::mmsi)
            .map(Identity::of)
            .orElse(null),
        distress,
        position == null ? Expansion.NONE : Expansion.of(Expansion.FinePosition.of(position)),
        transmitter,
        warnings);
  }

  private Plan relay(
      @Nullable Identity casualty,
      DistressInfo distress,
      Expansion expansion,
      Transmitter transmitter,
      List<String> warnings) {
    Address to = Fields.address(request);
    if (to.equals(Address.ALL_SHIPS) && !Composer.isVhf(transmitter)) {
      warnings.add("On MF/HF this alarms ships far away; consider addressing an area.");
    }
    return new Plan(
        new DistressCall.Relay(to, from, casualty, distress),
        expansion,
        transmitter,
        warnings,
        false);
  }

  private static FixTime time(String text) {
    if (!text.matches("([01]?[0-9]|2[0-3]):?[0-5][0-9]")) {
      throw new IllegalArgumentException("write a time like 09:15");
    }
    int time = Integer.parseInt(text.replace(":", ""));
    return FixTime.of(LocalTime.of(time / 100, time % 100));
  }
}
