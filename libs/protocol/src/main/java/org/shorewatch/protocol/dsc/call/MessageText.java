package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** A call's message in plain words; null when it is empty. */
final class MessageText {
  private MessageText() {}

  static @Nullable String of(Message message) {
    if (message instanceof Message.ShipPosition position) {
      return position.coordinates().text(null);
    }
    if (message instanceof Message.ChargeableTime time) {
      return time.digits().replaceFirst("(..)(..)(..)", "$1:$2:$3");
    }
    if (message instanceof Message.Raw raw) {
      return raw.symbols().isEmpty() ? null : "symbols " + raw.symbols();
    }
    return channels(message);
  }

  static @Nullable String channels(Message message) {
    if (message instanceof Message.OneChannel one) {
      return one.channel() == null ? null : one.channel().text();
    }
    if (!(message instanceof Message.Channels channels)) {
      return null;
    }
    Channel receive = channels.receive();
    Channel transmit = channels.transmit();
    if (receive == null) {
      return transmit == null ? null : transmit.text() + " (transmit)";
    }
    // EN 300 338-1 §12.1: on VHF the second element is ignored.
    return transmit == null || transmit.equals(receive) || receive instanceof Channel.Vhf
        ? receive.text()
        : receive.text() + " (receive) and " + transmit.text() + " (transmit)";
  }
}
