package org.shorewatch.procedure;

import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.Coordinates;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.FixTime;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.dsc.recovery.Reception;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.dsc.recovery.Recovery;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** Builds the record of a call: by default whole, live, on channel 70 and at one site. */
public final class Heard {
  public static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  public static final String SHIP = "232999001";
  public static final String OTHER_SHIP = "227999002";
  public static final String US = "002329991";
  public static final String NEIGHBOUR = "002279991";
  public static final DistressInfo SINKING = info("sinking", new Position(50.2, -4.1), "11:58");
  public static final DistressInfo NOWHERE = info("undesignated", null, null);

  private static final AtomicInteger COUNT = new AtomicInteger();

  private final int[] symbols;
  private final List<Reception> copies = new ArrayList<>();
  private String id = "call-" + COUNT.incrementAndGet();
  private int revision = 1;
  private Expansion expansion = Expansion.NONE;
  private Frequency frequency = Frequency.CHANNEL_70;
  private Origin origin = Origin.LIVE;

  public Heard(Call call) {
    symbols = CallEncoder.encode(call).toArray();
  }

  public static DistressInfo info(String nature, Position position, String time) {
    return new DistressInfo(
        Nature.named(nature),
        position == null ? Coordinates.NONE : Coordinates.of(position),
        time == null ? FixTime.NONE : FixTime.of(LocalTime.parse(time)),
        Telecommand.VHF_TELEPHONY);
  }

  public static Heard alert(String casualty, DistressInfo info) {
    return new Heard(new DistressCall.Alert(Identity.of(casualty), info));
  }

  public static Heard ack(String casualty, DistressInfo info) {
    return new Heard(
        new DistressCall.Acknowledgement(Identity.of(NEIGHBOUR), identity(casualty), info));
  }

  public static Heard cancel(String casualty, DistressInfo info) {
    return new Heard(new DistressCall.Cancellation(Identity.of(casualty), info));
  }

  public static Heard relay(String from, String casualty, DistressInfo info) {
    return new Heard(
        new DistressCall.Relay(Address.ALL_SHIPS, Identity.of(from), identity(casualty), info));
  }

  public static Heard relayToUs(String from, String casualty, DistressInfo info) {
    return new Heard(
        new DistressCall.Relay(station(US), Identity.of(from), identity(casualty), info));
  }

  public static Heard relayAck(String to, String casualty, DistressInfo info) {
    return new Heard(
        new DistressCall.RelayAcknowledgement(
            station(to), Identity.of(NEIGHBOUR), identity(casualty), info));
  }

  public static Address.Station station(String mmsi) {
    return new Address.Station(Identity.of(mmsi));
  }

  public Heard as(String callId, int callRevision) {
    id = callId;
    revision = callRevision;
    return this;
  }

  public Heard losing(int... indexes) {
    for (int index : indexes) {
      symbols[index] = Symbols.UNKNOWN;
    }
    return this;
  }

  public Heard refined(String decimals) {
    expansion = Expansion.of(new Expansion.FinePosition(decimals));
    return this;
  }

  public Heard on(double khz) {
    frequency = Frequency.ofKhz(khz);
    return this;
  }

  public Heard origin(Origin callOrigin) {
    origin = callOrigin;
    return this;
  }

  /** Adds a reception before the one that {@link #at} adds. */
  public Heard also(String site, double snrDb, Instant at) {
    copies.add(new Reception(id + site + at, site, at, snrDb, 0, List.of()));
    return this;
  }

  public CallRecord at(int secondsAfterNoon) {
    return at(NOON.plusSeconds(secondsAfterNoon));
  }

  public CallRecord at(Instant at) {
    also("Rame", 10, at);
    Symbols read = Symbols.of(symbols);
    return CallRecords.from(
        new RecoveredCall(
            id,
            revision,
            read,
            expansion.symbols(),
            read.isComplete(),
            1,
            Recovery.CLEAN,
            frequency,
            origin,
            copies));
  }

  private static Identity identity(String mmsi) {
    return mmsi == null ? null : Identity.of(mmsi);
  }
}
