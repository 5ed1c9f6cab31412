package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;

/** What follows the telecommands of a call that sets up communication. */
public sealed interface Message {
  Message NO_CHANNELS = new Channels(null, null);

  /** As the called station sees them; in a reply, as the replier does. */
  record Channels(@Nullable Channel receive, @Nullable Channel transmit) implements Message {}

  /** The single element of the automatic service on VHF. */
  record OneChannel(@Nullable Channel channel) implements Message {}

  /** Sent on MF/HF in place of frequencies, so that the coast station can choose them. */
  record ShipPosition(Coordinates coordinates, @Nullable FixTime time) implements Message {}

  /** The length of an automatic-service call, {@code HHMMSS}. */
  record ChargeableTime(String digits) implements Message {
    public ChargeableTime {
      Digits.require(digits, 6, "A chargeable time");
    }
  }

  /** A message of a length that no table has. */
  record Raw(Symbols symbols) implements Message {}
}
