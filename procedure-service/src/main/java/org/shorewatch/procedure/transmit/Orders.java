package org.shorewatch.procedure.transmit;

import java.time.Instant;
import java.util.Set;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.CallParser;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.End;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** A draft on the air: the orders that send it, and the calls that echo or answer it. */
record Orders(Draft draft) {
  Call call() {
    return CallParser.parse(Symbols.fromList(draft.symbols())).call();
  }

  Mode mode() {
    return Frequency.ofKhz(draft.frequencyKhz()).mode();
  }

  TransmitOrder forCall(String id, Instant expiresAt) {
    return order(id, call(), Symbols.fromList(draft.expansion()), expiresAt);
  }

  TransmitOrder forPoll(String id, Instant expiresAt) {
    Identity ship = Identity.of(String.valueOf(draft.to()));
    return order(
        id, Enquiry.of(Enquiry.Subject.POLL, ship, call().from()), Symbols.NONE, expiresAt);
  }

  boolean wantsReply() {
    return draft.symbols().get(draft.symbols().size() - 1) == End.REPLY_WANTED.symbol();
  }

  boolean isEchoedBy(CallRecord heard) {
    return isOnOurs(heard) && heard.symbols().equals(draft.symbols());
  }

  /** EN 300 338-1 §8.2.3: a reply with errors settles nothing. */
  boolean isAnsweredBy(CallRecord heard, boolean polling) {
    Set<String> replies =
        switch (polling ? "poll" : draft.type()) {
          case "individual" -> Set.of("individual-ack", "individual-refusal");
          case "position-request" -> Set.of("position-reply", "position-refusal");
          case "poll" -> Set.of("poll-ack");
          case "test" -> Set.of("test-ack");
          case "distress-relay" -> Set.of("distress-relay-ack");
          default -> Set.of();
        };
    // Not the frequency: MF/HF calling channels come in pairs.
    return replies.contains(heard.type())
        && heard.origin() == draft.origin()
        && heard.status() == CallRecord.Status.OK
        && draft.from().equals(heard.to())
        && heard.from() != null
        && heard.from().equals(draft.to());
  }

  private boolean isOnOurs(CallRecord heard) {
    return heard.origin() == draft.origin() && heard.frequencyKhz() == draft.frequencyKhz();
  }

  private TransmitOrder order(String id, Call call, Symbols expansion, Instant expiresAt) {
    StringBuilder bits = new StringBuilder();
    for (boolean bit :
        Framing.bits(CallEncoder.encode(call), expansion, CallEncoder.dots(call, mode()))) {
      bits.append(bit ? '1' : '0');
    }
    // IEC 61097-3 §3.3.2 c. A test has the safety category, but is no reason to talk over anyone.
    boolean test = call instanceof Enquiry enquiry && enquiry.subject() == Enquiry.Subject.TEST;
    boolean atOnce =
        call.category().equals(Category.DISTRESS)
            || (call.category().equals(Category.SAFETY) && !test);
    return new TransmitOrder(
        id,
        draft.site(),
        draft.frequencyKhz(),
        bits.toString(),
        !atOnce,
        draft.origin(),
        expiresAt);
  }
}
