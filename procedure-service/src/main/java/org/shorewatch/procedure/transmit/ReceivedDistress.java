package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Hearing;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.procedure.incident.Story;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.Expansion.FinePosition;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.service.web.Refusal;

/** One call of an incident, as the material for an answer. */
record ReceivedDistress(Casualty source, Story story) {
  /** IEC 61097-3 §3.3.3.2: the longest that an attempt takes. */
  private static final Duration ATTEMPT = Duration.ofMinutes(1);

  private static final Identity ANYONE = Identity.of("000000000");

  /** The call with this id, or by default the casualty's latest word. */
  static ReceivedDistress of(Incident incident, @Nullable String callId) {
    Story story = incident.story();
    return story.calls().stream()
        .filter(call -> callId == null || callId.equals(call.record().id()))
        .findFirst()
        .map(call -> new ReceivedDistress(call, story))
        .orElseThrow(() -> Refusal.badParameter("callId", "is not one of the incident's calls"));
  }

  Transmitter transmitter(TransmitterChoice choice, CallRequest request, List<String> warnings) {
    return choice.best(hearings(), request.frequencyKhz() != null, warnings);
  }

  /**
   * The source, or another call that says the same without its errors. EN 300 338-1 §8.2.2 allows
   * no answer while errors remain.
   */
  DistressCall intact() {
    return alike().stream()
        .filter(call -> call.record().status() == CallRecord.Status.OK)
        .map(Casualty::call)
        .filter(call -> information(call).isComplete())
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.conflict(
                        "The distress information has errors, so it cannot be repeated. Wait for the"
                            + " next alert, or compose a relay by hand with your best estimate.")
                    .with("offer", "distress-relay"));
  }

  /** Only the last alert of an attempt carries the finer position, so look in all that agree. */
  Expansion expansion() {
    Symbols intact = information(intact());
    return alike().stream()
        .filter(call -> information(call.call()).equals(intact))
        .map(call -> CallRecords.reading(call.record()).expansion().find(FinePosition.class))
        .filter(Objects::nonNull)
        .map(Expansion::of)
        .filter(expansion -> expansion.symbols().isComplete())
        .findFirst()
        .orElse(Expansion.NONE);
  }

  /** How the sites heard the sender's last attempt, on all its frequencies; the best first. */
  private List<Hearing> hearings() {
    CallRecord latest = source.record();
    return Hearing.of(
        story.calls().stream()
            .filter(call -> call.record().type().equals(latest.type()))
            .filter(
                call ->
                    source.isOwnAlert()
                        ? call.isOwnAlert()
                        : call.record().id().equals(latest.id()))
            .filter(call -> call.record().lastHeardAt().plus(ATTEMPT).isAfter(latest.lastHeardAt()))
            .toList());
  }

  private List<Casualty> alike() {
    Symbols ours = information(source.call());
    return story.calls().stream().filter(call -> agree(ours, information(call.call()))).toList();
  }

  private static boolean agree(Symbols damaged, Symbols other) {
    return IntStream.range(0, damaged.size())
        .allMatch(i -> damaged.get(i) == Symbols.UNKNOWN || damaged.get(i) == other.get(i));
  }

  /** The casualty and the distress information, laid out alike whatever call carried them. */
  private static Symbols information(DistressCall call) {
    return CallEncoder.encode(
        new DistressCall.Relay(Address.ALL_SHIPS, ANYONE, call.casualty(), call.distress()));
  }
}
