package org.shorewatch.protocol.dsc.call;

import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;

/** Reads the calls that carry distress information. */
final class DistressParser {
  /** Telecommand, casualty and distress information. */
  private static final int LENGTH = 15;

  private DistressParser() {}

  static DistressCall alert(SymbolReader in) {
    return new DistressCall.Alert(in.identity(), information(in));
  }

  /** Whether what comes after the sender is a relay or an acknowledgement. */
  static boolean follows(Category category, SymbolReader in) {
    Telecommand first = new Telecommand(in.peek(0));
    boolean announced =
        first.equals(Telecommand.RELAY) || first.equals(Telecommand.ACKNOWLEDGEMENT);
    boolean distress = category.equals(Category.DISTRESS);
    // EN 300 338-1 §8.2.2 b, c: no other call has this length.
    return in.remaining() == LENGTH
        || (announced && (distress || !category.isKnown()))
        || (distress && !first.isKnown());
  }

  static DistressCall parse(
      Address to, Identity from, SymbolReader in, End end, List<String> notes) {
    Telecommand first = new Telecommand(in.symbol());
    Symbols named = in.take(5);
    Identity casualty = SymbolReader.isNone(named) ? null : new Identity(Digits.of(named));
    DistressInfo distress = information(in);
    if (first.equals(Telecommand.ACKNOWLEDGEMENT)) {
      if (!to.equals(Address.ALL_SHIPS)) {
        notes.add("It is addressed to " + to.text() + ", where the tables have all ships.");
      }
      return casualty != null && from.mmsi() != null && casualty.text().equals(from.text())
          ? new DistressCall.Cancellation(from, distress)
          : new DistressCall.Acknowledgement(from, casualty, distress);
    }
    if (end == End.REPLY) {
      return new DistressCall.RelayAcknowledgement(to, from, casualty, distress);
    }
    if (!first.equals(Telecommand.RELAY) || end == End.UNKNOWN) {
      // §8.2.2 d: taking an acknowledgement for a relay is the safe mistake.
      notes.add("The type is uncertain: it is taken as a relay, but may be an acknowledgement.");
    }
    return new DistressCall.Relay(to, from, casualty, distress);
  }

  private static DistressInfo information(SymbolReader in) {
    return new DistressInfo(
        new Nature(in.symbol()), in.coordinates(), in.time(), new Telecommand(in.symbol()));
  }
}
