package org.shorewatch.testing;

import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.Coordinates;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.FixTime;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.recovery.Reception;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.dsc.recovery.Recovery;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** Calls for tests, as symbols, as bursts from an edge and as records from the decoder. */
public final class TestCalls {
  private static final DistressInfo SINKING = distress(Nature.SINKING, new Position(50.25, -3.5));

  private TestCalls() {}

  public static Symbols alert(String mmsi) {
    return CallEncoder.encode(new DistressCall.Alert(Identity.of(mmsi), SINKING));
  }

  public static Symbols alert(String mmsi, Nature nature, Position position) {
    return CallEncoder.encode(
        new DistressCall.Alert(Identity.of(mmsi), distress(nature, position)));
  }

  public static Symbols relay(String from, String casualty) {
    return CallEncoder.encode(
        new DistressCall.Relay(
            new Address.AllShips(), Identity.of(from), Identity.of(casualty), SINKING));
  }

  public static Symbols acknowledgement(String from, String casualty) {
    return CallEncoder.encode(
        new DistressCall.Acknowledgement(Identity.of(from), Identity.of(casualty), SINKING));
  }

  public static Symbols test(String from, String to) {
    return CallEncoder.encode(
        Call.Enquiry.of(Call.Enquiry.Subject.TEST, Identity.of(to), Identity.of(from)));
  }

  /** A strong copy on channel 70. */
  public static BitsRecord burst(Symbols call, String site, Instant heardAt, Origin origin) {
    boolean[] bits = Framing.bits(call, Symbols.NONE, 0);
    float[] llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = bits[i] ? 8 : -8;
    }
    return new BitsRecord(
        ContentId.of(call, site, heardAt),
        site,
        "ch70",
        Frequency.CHANNEL_70.khz(),
        origin,
        heardAt,
        20,
        0,
        SoftBits.of(llrs));
  }

  /** A live call on channel 70, heard once; it is damaged if a symbol is unknown. */
  public static CallRecord record(Symbols call, String site, Instant heardAt) {
    return record(ContentId.of(call, heardAt), 1, call, Origin.LIVE, site, heardAt);
  }

  public static CallRecord record(
      String id, int revision, Symbols call, Origin origin, String site, Instant... heardAt) {
    List<Reception> receptions =
        Arrays.stream(heardAt)
            .map(at -> new Reception(ContentId.of(call, site, at), site, at, 20, 0, List.of()))
            .toList();
    return CallRecords.from(
        new RecoveredCall(
            id,
            revision,
            call,
            Symbols.NONE,
            call.isComplete(),
            1,
            Recovery.CLEAN,
            Frequency.CHANNEL_70,
            origin,
            receptions));
  }

  private static DistressInfo distress(Nature nature, Position position) {
    return new DistressInfo(
        nature, Coordinates.of(position), FixTime.of(LocalTime.NOON), Telecommand.VHF_TELEPHONY);
  }
}
