package org.shorewatch.procedure.transmit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Area;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Call.Enquiry.Subject;
import org.shorewatch.protocol.dsc.call.CallType;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.Channel;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Remark;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.service.web.Refusal;

/** Composes the calls that carry no distress information. */
final class Composer {
  private static final List<String> VHF_MODES = List.of("telephony", "duplex-telephony", "data");
  private static final List<String> MF_HF_MODES = List.of("j3e", "fec", "arq", "data");
  private static final Set<Double> DISTRESS_KHZ =
      Set.of(2187.5, 4207.5, 6312.0, 8414.5, 12577.0, 16804.5);

  private final CallRequest request;
  private final Identity from;
  private final Address to;
  private final WorkingChannels channels;
  private final Transmitter transmitter;
  private final boolean vhf;

  Composer(CallRequest request, Identity from, TransmitterChoice choice) {
    this.request = request;
    this.from = from;
    to = Fields.address(request);
    channels = WorkingChannels.of(request);
    Channel channel = channels.channel();
    boolean onVhf = channel instanceof Channel.Vhf;
    transmitter =
        channel == null
            ? choice.only()
            : choice
                .narrowed(t -> isVhf(t) == onVhf, "There is no transmitter in that channel's band.")
                .only();
    vhf = isVhf(transmitter);
  }

  static boolean isVhf(Transmitter transmitter) {
    return transmitter.frequency().mode() == Mode.DSC_VHF;
  }

  Plan plan() {
    Call call = call();
    boolean routine = call.category().equals(Category.ROUTINE);
    List<String> warnings = new ArrayList<>();
    if (routine && DISTRESS_KHZ.contains(transmitter.frequencyKhz())) {
      warnings.add(
          transmitter.frequency() + " is reserved for distress, urgency and safety calls.");
    }
    if (vhf && to instanceof Area) {
      warnings.add("Many VHF radios ignore calls to an area.");
    }
    // EN 300 338-1 §13.
    boolean pollFirst =
        call instanceof Call.Individual
            && Objects.requireNonNullElse(request.pollFirst(), routine && !isToCoast());
    return new Plan(call, Expansion.NONE, transmitter, warnings, pollFirst);
  }

  private Call call() {
    return switch (request.type()) {
      case INDIVIDUAL ->
          new Call.Individual(
              station(), category(), from, mode(), Remark.NONE, channels.message(!isToCoast()));
      case INDIVIDUAL_ACK ->
          new Call.Acceptance(
              station(), category(), from, mode(), Remark.NONE, channels.message(true));
      case INDIVIDUAL_REFUSAL ->
          new Call.Refusal(station(), category(), from, reason(), channels.message(false));
      case GROUP, AREA, ALL_SHIPS -> announcement();
      case POSITION_REQUEST -> Enquiry.of(Subject.POSITION, station().identity(), from);
      case POLL -> Enquiry.of(Subject.POLL, station().identity(), from);
      case TEST -> Enquiry.of(Subject.TEST, station().identity(), from);
      case TEST_ACK -> new Enquiry(station(), Category.SAFETY, from, Subject.TEST, true);
      default -> throw Refusal.badParameter("type", "is not a call that a coast station composes");
    };
  }

  private Call announcement() {
    Call call =
        new Call.Announcement(to, category(), from, mode(), Remark.NONE, channels.message(true));
    if (CallType.of(call) == request.type()) {
      return call;
    }
    throw switch (request.type()) {
      case GROUP ->
          Refusal.badParameter("to", "must be a group's MMSI, which starts with one zero");
      case AREA -> Refusal.badParameter("area", "is required");
      default -> Refusal.badParameter("to", "and 'area' have no place in a call to all ships");
    };
  }

  private Address.Station station() {
    if (to instanceof Address.Station station) {
      return station;
    }
    throw Refusal.badParameter("to", "must be the MMSI of one station");
  }

  private boolean isToCoast() {
    return station().identity().text().startsWith("00");
  }

  private Category category() {
    boolean broadcast = to instanceof Area || to.equals(Address.ALL_SHIPS);
    List<String> allowed =
        broadcast ? List.of("safety", "urgency") : List.of("routine", "safety", "urgency");
    return Category.named(oneOf("category", request.category(), allowed));
  }

  private Telecommand mode() {
    return Telecommand.named(oneOf("mode", request.mode(), vhf ? VHF_MODES : MF_HF_MODES));
  }

  private Remark reason() {
    Remark reason =
        Fields.optional("reason", request.reason(), Remark::named)
            .orElse(Remark.named("no-reason"));
    if (reason.symbol() >= Remark.named("neutral").symbol()) {
      throw Refusal.badParameter("reason", "is not a reason for a refusal");
    }
    return reason;
  }

  /** The first is the default. */
  private static String oneOf(String name, @Nullable String given, List<String> allowed) {
    String value = given == null || given.isBlank() ? allowed.get(0) : given;
    if (!allowed.contains(value)) {
      throw Refusal.badParameter(name, "must here be one of " + String.join(", ", allowed));
    }
    return value;
  }
}
