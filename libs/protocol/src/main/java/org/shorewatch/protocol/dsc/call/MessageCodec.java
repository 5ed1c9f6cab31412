package org.shorewatch.protocol.dsc.call;

import static org.shorewatch.protocol.dsc.call.Formats.POSITION_FOLLOWS;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;

/** Frequency elements, and what may stand in their place, to and from symbols. */
final class MessageCodec {
  private static final int NARROW = 3;
  private static final int WIDE = 4;

  private MessageCodec() {}

  static Message parse(Symbols symbols) {
    SymbolReader in = new SymbolReader(symbols);
    int size = symbols.size();
    if (in.peek(0) == POSITION_FOLLOWS && (size == 6 || size == 8)) {
      in.symbol();
      return new Message.ShipPosition(in.coordinates(), size == 8 ? in.time() : null);
    }
    if (size == NARROW) {
      return new Message.OneChannel(channel(symbols));
    }
    if (size < 2 * NARROW || size > 2 * WIDE) {
      return new Message.Raw(symbols);
    }
    boolean firstIsWide = size == 2 * WIDE || (size > 2 * NARROW && in.peek(0) / 10 == 4);
    return new Message.Channels(channel(in.take(firstIsWide ? WIDE : NARROW)), channel(in.rest()));
  }

  static void write(Message message, SymbolWriter out) {
    if (message instanceof Message.Channels channels) {
      write(channels.receive(), width(channels.transmit()), out);
      write(channels.transmit(), width(channels.receive()), out);
    } else if (message instanceof Message.OneChannel one) {
      write(one.channel(), NARROW, out);
    } else if (message instanceof Message.ShipPosition position) {
      out.add(POSITION_FOLLOWS).digits(position.coordinates().digits());
      if (position.time() != null) {
        out.digits(position.time().digits());
      }
    } else if (message instanceof Message.ChargeableTime time) {
      out.digits(time.digits());
    } else if (message instanceof Message.Raw raw) {
      out.add(raw.symbols().toArray());
    }
  }

  private static @Nullable Channel channel(Symbols element) {
    String digits = Digits.of(element);
    // Some radios fill an unused element with zeros.
    if (SymbolReader.isNone(element) || digits.matches("4?0+")) {
      return null;
    }
    if (digits.matches("4[0-2][0-9]{6}")) {
      return new Channel.MfHf(new Frequency(10L * Digits.number(digits, 1, 8)), true);
    }
    // EN 300 338-1 table 2 shows a second four-symbol element without its leading 4.
    if (digits.matches("[0-2][0-9]{7}") && Digits.number(digits, 0, 7) > 0) {
      return new Channel.MfHf(new Frequency(10L * Digits.number(digits, 0, 7)), true);
    }
    if (digits.matches("[0-2][0-9]{5}")) {
      return new Channel.MfHf(new Frequency(100L * Integer.parseInt(digits)), false);
    }
    if (digits.matches("3[0-9]{5}")) {
      return new Channel.MfHfNumber(Digits.number(digits, 1, 6));
    }
    if (digits.matches("90[0-2][0-9]{3}")) {
      return new Channel.Vhf(Digits.number(digits, 2, 6));
    }
    return new Channel.Raw(element);
  }

  private static int width(@Nullable Channel channel) {
    if (channel instanceof Channel.Raw raw) {
      return raw.symbols().size();
    }
    return channel instanceof Channel.MfHf mfHf && mfHf.fine() ? WIDE : NARROW;
  }

  private static void write(@Nullable Channel channel, int widthIfAbsent, SymbolWriter out) {
    if (channel instanceof Channel.MfHf mfHf) {
      long hz = mfHf.frequency().hz();
      out.digits(mfHf.fine() ? "4" + Digits.padded(hz / 10, 7) : Digits.padded(hz / 100, 6));
    } else if (channel instanceof Channel.MfHfNumber numbered) {
      out.digits("3" + Digits.padded(numbered.number(), 5));
    } else if (channel instanceof Channel.Vhf vhf) {
      out.digits("90" + Digits.padded(vhf.number(), 4));
    } else if (channel instanceof Channel.Raw raw) {
      out.add(raw.symbols().toArray());
    } else {
      out.none(widthIfAbsent);
    }
  }
}
