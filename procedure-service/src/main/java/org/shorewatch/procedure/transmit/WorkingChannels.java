package org.shorewatch.procedure.transmit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Channel;
import org.shorewatch.protocol.dsc.call.Message;
import org.shorewatch.service.web.Refusal;

/** The channel that a request proposes, and for {@code duplex} working the one to send on. */
record WorkingChannels(@Nullable Channel channel, @Nullable Channel duplex) {
  static WorkingChannels of(CallRequest request) {
    return new WorkingChannels(
        Fields.optional("channel", request.channel(), Channel::parse).orElse(null),
        Fields.optional("transmitChannel", request.transmitChannel(), Channel::parse).orElse(null));
  }

  /** EN 300 338-1 §12.1: VHF sends one element, and MF/HF both. */
  Message message(boolean needed) {
    if (channel == null) {
      if (needed) {
        throw Refusal.badParameter("channel", "is required");
      }
      return Message.NO_CHANNELS;
    }
    if (channel.equals(new Channel.Vhf(70)) || channel.equals(new Channel.Vhf(0))) {
      throw Refusal.badParameter("channel", "must be a working channel");
    }
    if (!(channel instanceof Channel.MfHf receive)) {
      return new Message.Channels(channel, null);
    }
    if (!(Objects.requireNonNullElse(duplex, receive) instanceof Channel.MfHf transmit)) {
      throw Refusal.badParameter("transmitChannel", "must be a frequency, such as 2182 kHz");
    }
    boolean fine = receive.fine() || transmit.fine();
    return new Message.Channels(
        new Channel.MfHf(receive.frequency(), fine), new Channel.MfHf(transmit.frequency(), fine));
  }
}
